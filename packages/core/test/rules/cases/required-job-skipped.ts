import { allRequired, ci, contexts, insistsOn, job, matrixJob, named, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const pair = (on = 'pull_request') => ci(on, job('build'), job('test', 'needs: build'));
const chain = ci('pull_request', job('setup'), job('build', 'needs: setup'), job('test', 'needs: build'));
const matrix = ci('pull_request', matrixJob('build'), job('test', 'needs: build'));
const gated = (...settings) => ci('pull_request', job('test'), job('gate', 'needs: test', ...settings));
const calling = {
  ...ci('pull_request', job('build', 'uses: ./.gitea/workflows/shared.yml'), job('test', 'needs: build')),
  ...named('Shared', 'workflow_call', job('compile')),
};
const skipped = (names, key = 'test') => ({
  is: 'error hole',
  at: `${key}:`,
  says: `the required job \`${key}\` passes without running when \`${names.replaceAll(' or ', '` or `')}\` fails`,
});
const many = ['a', 'b', 'c', 'd', 'e'];
const withBuild = { required: contexts('build', 'test') };

export default {
  fires: [
    {
      name: 'a need that is not required',
      files: pair(),
      required,
      fixed: withBuild,
      finds: [
        {
          ...skipped('build'),
          why: 'The server skips a job whose `needs` did not succeed, and a skipped job meets its pattern.',
          fix: 'require "CI / build (pull_request)" too',
          witness: {
            description: 'a pull request that changes README.md and breaks `build` can merge',
            failingJobs: ['build'],
          },
        },
      ],
    },
    {
      name: 'on both events',
      files: pair('[push, pull_request]'),
      required,
      fixed: withBuild,
      finds: [{ ...skipped('build'), fix: 'require "CI / build (pull_request)" too' }],
    },
    {
      name: 'the start of a chain',
      files: chain,
      ...withBuild,
      fixed: { required: contexts('setup', 'build', 'test') },
      finds: [skipped('setup', 'build')],
    },
    {
      name: 'a whole chain',
      files: chain,
      required,
      fixed: { required: contexts('setup', 'build', 'test') },
      finds: [
        {
          ...skipped('setup or build'),
          fix: 'require "CI / setup (pull_request)" and "CI / build (pull_request)" too',
        },
      ],
    },
    {
      name: 'more needs than the message names',
      files: ci('pull_request', ...many.map((key) => job(key)), job('test', `needs: [${many.join(', ')}]`)),
      required,
      fixed: { required: contexts(...many, 'test') },
      finds: [
        { ...skipped('a'), says: 'the required job `test` passes without running when `a`, `b`, `c` or 2 more fail' },
      ],
    },
    {
      name: 'one leg that is not required',
      files: matrix,
      required: contexts('build (linux)', 'test'),
      fixed: { required: contexts('build (linux)', 'build (windows)', 'test') },
      finds: [
        {
          ...skipped('build'),
          fix: 'require "CI / build (windows) (pull_request)" too',
          witness: { failingLeg: '(windows)' },
        },
      ],
    },
    {
      name: 'a job that finds the changed files',
      also: ['undecided'],
      files: ci(
        'pull_request',
        job('changes', "outputs: { src: '${{ steps.look.outputs.src }}' }", steps('id: look\nrun: make changes')),
        job('test', 'needs: changes', "if: needs.changes.outputs.src == 'true'"),
      ),
      required,
      fixed: { required: contexts('changes', 'test') },
      finds: [skipped('changes')],
    },
    {
      name: 'a summary job without an if',
      files: gated(insistsOn('test')),
      required: contexts('gate'),
      fixed: { files: gated('if: always()', insistsOn('test')) },
      finds: [{ ...skipped('test', 'gate'), fix: 'give `gate` "if: always()"' }],
    },
    {
      name: 'our action without an if',
      files: gated(allRequired()),
      required: contexts('gate'),
      fixed: { files: gated('if: always()', allRequired()) },
      finds: [{ ...skipped('test', 'gate'), fix: 'give `gate` "if: always()"' }],
    },
    {
      name: 'a need that calls a workflow',
      files: calling,
      required,
      fixed: withBuild,
      finds: [skipped('build')],
      notLive: 'the witness names the caller, whose work is in another file',
    },
  ],
  quiet: [
    { name: 'both required', files: pair(), ...withBuild },
    { name: 'both required, on both events', files: pair('[push, pull_request]'), ...withBuild },
    {
      name: 'the need required by its push context',
      also: ['required-push-context'],
      files: pair('[push, pull_request]'),
      required: ['CI / build (push)', ...required],
    },
    { name: 'only the need required', also: ['job-gates-nothing'], files: pair(), required: contexts('build') },
    { name: 'a wildcard', also: ['pattern-first-match'], files: chain, required: ['CI / *'] },
    { name: 'an empty list', files: chain, required: [] },
    { name: 'every leg required', files: matrix, required: contexts('build (linux)', 'build (windows)', 'test') },
    {
      name: 'a summary job with always()',
      files: gated('if: always()', insistsOn('test')),
      required: contexts('gate'),
    },
    {
      name: 'a need that another required job answers for',
      files: ci(
        'pull_request',
        job('build'),
        job('test', 'needs: build'),
        job('gate', 'needs: [build, test]', 'if: always()', allRequired()),
      ),
      required: contexts('test', 'gate'),
    },
    { name: 'a caller that is required', files: calling, ...withBuild },
  ],
} satisfies Table;
