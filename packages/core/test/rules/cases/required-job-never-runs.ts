import { ci, contexts, job, pull, push, script, steps } from '../sketch';
import {
  behindChanges,
  changes,
  declares,
  gitDiff,
  ifCode,
  pathsFilter,
  sourceFilter,
  writes,
} from '../sketch-outputs';
import type { Table } from '../table';

const required = contexts('test');
const when = (condition, on = 'pull_request') => ci(on, job('test', `if: ${condition}`));
const fixed = { files: ci('pull_request', job('test')) };
const says = 'the required job `test` never runs for a pull request, and so always passes';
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
      why: 'Its `if` is false there, and a skipped job meets its pattern.',
      fix: 'stop requiring `test`, or correct the `if` of `test` if the job is meant for pull requests',
    },
  ],
});
const withDeploy = ci(
  [pull(), push('branches: [main]')],
  job('test'),
  job('deploy', 'needs: test', "if: github.event_name == 'push'"),
);

const both = contexts('changes', 'test');
const behind = (first, condition = ifCode) => ({
  files: ci('pull_request', first, behindChanges('test', condition)),
  required: both,
});
const skipPasses = 'Its `if` is false there, and a skipped job meets its pattern.';
const mistaken = (name, repository, why, remedies, more = {}) => ({
  name,
  ...repository,
  fixed: behind(changes(writes('code=true'))),
  finds: [{ is: 'error hole', at: 'if:', says, why: `${skipPasses} ${why}`, remedies, ...more }],
});
const isText = (word) => `An output is always text, and the text \`'${word}'\` is not equal to \`${word}\`.`;
const looks = (...lines) => changes(`id: look\n${script(...lines)}`);
const byLeg = {
  files: ci(
    'pull_request',
    job(
      'changes',
      'strategy: { matrix: { part: [code, docs] } }',
      declares(),
      steps(writes('${{ matrix.part }}=true')),
    ),
    behindChanges('test'),
  ),
  required: contexts('changes (code)', 'changes (docs)', 'test'),
};
const changedFiles = 'id: look\nuses: tj-actions/changed-files@v45\nwith: { files: src }';

export default {
  fires: [
    {
      name: 'a job that needs a label',
      files: when("contains(github.event.pull_request.labels.*.name, 'test-it')"),
      required,
      fixed,
      finds: [{ is: 'error hole', at: 'if:', says: says.replace('request', 'request without labels') }],
    },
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
          says: 'the required job `test` never runs when a pull request is pushed to, and so always passes',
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
          why: 'It waits for `build`, whose `if` is false there, and a skipped job meets its pattern.',
          fix: 'stop requiring `test`, or correct the `if` of `build` if the job is meant for pull requests',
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
    mistaken(
      'an output that is not declared',
      behind(job('changes', steps(sourceFilter))),
      '`changes` declares no output `code`, so the value is always empty.',
      ['safe: declare `code` under the `outputs` of `changes`'],
    ),
    mistaken(
      'an output of a step that does not exist',
      behind(changes(writes('code=true'), declares('code', 'steps.filter.outputs.code'))),
      'No step of `changes` has the id `filter`, so `steps.filter` is empty.',
      ['safe: read `steps.look`'],
    ),
    mistaken(
      'another key of a paths filter',
      behind(changes(pathsFilter("source: ['src/**']"))),
      'The paths filter `look` sets no output `code`, so the value is always empty. It sets `source`.',
      ['safe: read `steps.look.outputs.source`'],
      { witness: { changedFiles: ['src/main.js'] } },
    ),
    mistaken(
      'another name than the script writes',
      behind(changes(writes('has_code=true'))),
      'The step `look` sets no output `code`, so the value is always empty. It sets `has_code`.',
      ['safe: read `steps.look.outputs.has_code`'],
    ),
    mistaken('an output compared with true', behind(changes(), 'needs.changes.outputs.code == true'), isText('true'), [
      "safe: compare with the text `'true'`",
    ]),
    mistaken(
      'an output of any text compared with true',
      behind(looks('make changes'), '${{ always() && true == needs.changes.outputs.code }}'),
      isText('true'),
      undefined,
    ),
    mistaken(
      'an output that is always set compared with false',
      behind(changes(gitDiff), 'needs.changes.outputs.code == false'),
      isText('false'),
      ["safe: compare with the text `'false'`"],
    ),
    mistaken(
      'the opposite of an output that is never empty',
      behind(changes(), '${{ !needs.changes.outputs.code }}'),
      "An output is always text, and the text `'false'` counts as true.",
      ["safe: compare `needs.changes.outputs.code` with `'true'`"],
    ),
    mistaken(
      'a word that a filter never gives',
      behind(
        changes(changedFiles, declares('code', 'steps.look.outputs.any_changed')),
        "needs.changes.outputs.code == 'yes'",
      ),
      '`needs.changes.outputs.code` is `true` or `false`, and never `yes`.',
      ['unsafe: remove the `if` of `test`'],
    ),
    mistaken(
      'a job that is not needed',
      { files: ci('pull_request', changes(), job('test', `if: ${ifCode}`)), required: both },
      '`changes` is not in the `needs` of `test`, so `needs.changes` is empty there.',
      ['safe: add `changes` to the `needs` of `test`'],
    ),
    mistaken(
      'an output that is not read under outputs',
      behind(changes(), "needs.changes.code == 'true'"),
      '`needs.changes.code` is always empty. Outputs are under `needs.changes.outputs`.',
      ['unsafe: read `needs.changes.outputs.code`'],
    ),
    mistaken(
      'an output of a leg that is not the last',
      byLeg,
      'Gitea {version} keeps only the outputs of the last leg of `changes`, and that leg leaves `code` empty.',
      ['unsafe: remove the `if` of `test`'],
      { on: '1.22' },
    ),
    mistaken(
      "another repository's name",
      { files: when("github.repository == 'upstream/app'"), required, repository: 'acme/app' },
      'It names `upstream/app`, and this repository is `acme/app`.',
      ['unsafe: name `acme/app` in the `if`'],
    ),
  ],
  quiet: [
    { name: 'behind a paths filter', ...behind(changes()) },
    {
      name: 'behind either of two filters',
      ...behind(
        changes(
          pathsFilter("a: ['api/**']", "b: ['web/**']"),
          declares('code', "steps.look.outputs.a == 'true' || steps.look.outputs.b == 'true'"),
        ),
      ),
    },
    { name: 'an output in another letter case', ...behind(changes(), "needs.Changes.outputs.CODE == 'TRUE'") },
    { name: 'an output read as JSON', ...behind(changes(), 'fromJSON(needs.changes.outputs.code) == true') },
    {
      name: 'an output of 1 compared with true',
      ...behind(changes(writes('code=1')), 'needs.changes.outputs.code == true'),
    },
    { name: 'an output in the old style', ...behind(looks('echo "::set-output name=code::true"')) },
    {
      name: 'a default for an output',
      ...behind(changes(writes('other=1'), declares('code', "steps.look.outputs.code || 'true'"))),
    },
    {
      name: 'the files that another action finds',
      ...behind(changes(changedFiles, declares('code', 'steps.look.outputs.any_changed'))),
    },
    { name: 'the outputs of all legs', on: '1.23..', ...byLeg },
    { name: 'an output that a program may set', also: ['undecided'], ...behind(looks('./ci/detect.sh')) },
    { name: 'a filter written by hand', also: ['undecided'], ...behind(changes(gitDiff)) },
    {
      name: 'filters in another file',
      also: ['undecided'],
      ...behind(changes(sourceFilter.replace(/\|[^]*/, 'ci/filters.yml'))),
    },
    {
      name: 'an output that may be unset, compared with false',
      also: ['undecided'],
      ...behind(
        looks('if [ -e SKIP ]; then echo code=true >> "$GITHUB_OUTPUT"; fi'),
        'needs.changes.outputs.code == false',
      ),
    },
    {
      name: 'the name of this repository',
      files: when("github.repository == 'Acme/App'"),
      required,
      repository: 'acme/app',
    },
    {
      name: 'the name of a repository, where ours is not known',
      also: ['undecided'],
      files: when("github.repository == 'upstream/app'"),
      required,
    },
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
