import { ci, contexts, job, pull, push } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const when = (condition, on = 'pull_request') => ci(on, job('test', `if: ${condition}`));
const fixed = { files: ci('pull_request', job('test')) };
const says = 'the required job test never runs for a pull request, and so always passes';
const never = (name, condition, patterns = required) => ({
  name,
  files: when(condition),
  required: patterns,
  fixed,
  finds: [
    {
      is: 'error hole',
      at: 'if:',
      says,
      why: 'Its if is false there, and a skipped job meets its pattern.',
      fix: 'stop requiring test, or correct the if of test if the job is meant for pull requests',
    },
  ],
});
const withDeploy = ci(
  [pull(), push('branches: [main]')],
  job('test'),
  job('deploy', 'needs: test', "if: github.event_name == 'push'"),
);

export default {
  fires: [
    never('switched off', 'false'),
    never('pushes only', "github.event_name == 'push'"),
    never('main only, by the gitea context', "${{ gitea.ref == 'refs/heads/main' }}"),
    never('tags only, whatever else holds', "startsWith(github.ref, 'refs/tags/') && vars.READY"),
    never('the only job under a star', "github.event_name == 'push'", ['*']),
    {
      name: 'only when opened',
      files: when("github.event.action == 'opened'"),
      required,
      fixed,
      finds: [
        {
          is: 'error hole',
          at: 'if:',
          says: 'the required job test never runs when a pull request is pushed to, and so always passes',
          witness: { secondPush: true },
        },
      ],
    },
    {
      name: 'behind a job that never runs',
      files: ci('pull_request', job('build', "if: github.event_name == 'push'"), job('test', 'needs: build')),
      required,
      fixed: {
        files: ci('pull_request', job('build'), job('test', 'needs: build')),
        required: contexts('build', 'test'),
      },
      finds: [
        {
          is: 'error hole',
          at: 'if:',
          says,
          why: 'It waits for build, whose if is false there, and a skipped job meets its pattern.',
          fix: 'stop requiring test, or correct the if of build if the job is meant for pull requests',
        },
      ],
    },
    {
      name: 'switched off among others, under a wildcard',
      files: ci('pull_request', job('lint'), job('test', 'if: false')),
      required: [],
      fixed: { files: ci('pull_request', job('lint'), job('test')) },
      finds: [{ is: 'warning hole', at: 'if:', says }],
    },
  ],
  quiet: [
    {
      name: 'pull requests only',
      files: when("github.event_name == 'pull_request'", '[push, pull_request]'),
      required,
    },
    { name: 'the target branch', files: when("github.base_ref == 'main'"), required },
    {
      name: 'main or a pull request',
      files: when("github.ref == 'refs/heads/main' || github.event_name != 'push'"),
      required,
    },
    {
      name: 'not for drafts',
      also: ['depends-on-draft'],
      files: when('github.event.pull_request.draft == false'),
      required,
    },
    { name: 'not for a bot', also: ['depends-on-author'], files: when("github.actor != 'renovate'"), required },
    { name: 'a deploy job that is not required', files: withDeploy, required },
    { name: 'a deploy job under a wildcard', also: ['pattern-first-match'], files: withDeploy, required: ['CI / *'] },
    {
      name: 'a job for failures under a wildcard',
      also: ['pattern-first-match'],
      files: ci('pull_request', job('test'), job('notify', 'needs: test', 'if: failure()')),
      required: ['*'],
    },
    {
      name: 'the push runs what the pull request skips',
      also: ['pattern-first-match'],
      files: when("github.event_name == 'push'", '[push, pull_request]'),
      required: ['CI / test (*)'],
    },
  ],
} satisfies Table;
