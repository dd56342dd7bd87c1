import { allRequired, ci, contexts, job, steps } from '../sketch';
import { sourceFilter } from '../sketch-outputs';
import type { Table } from '../table';

const required = contexts('test');
const guarded = (condition, command = 'make test') => `if: ${condition}\nrun: ${command}`;
const withSteps = (...list) => ci('pull_request', job('test', steps(...list)));
const onPush = "github.event_name == 'push'";
const says = 'the required job `test` passes without running its checks for a pull request';
const skipped = 'The `if` of the step "make test" is false there, so the step is skipped.';
const changedPaths = "id: paths\nuses: molecule/changed-paths@v1\nwith: { paths: 'src/**' }";
const byNode = (condition) =>
  ci('pull_request', job('test', 'strategy: { matrix: { node: [20, 22] } }', steps(guarded(condition))));
const legs = contexts('test (20)', 'test (22)');
const summed = (step) =>
  ci('pull_request', job('test', steps(step)), job('all', 'needs: test', 'if: always()', allRequired()));

export default {
  fires: [
    {
      name: 'a test for pushes only',
      files: withSteps('run: echo start', guarded(onPush)),
      required,
      fixed: { files: withSteps('run: echo start', 'run: make test') },
      finds: [
        {
          is: 'error hole',
          at: 'if:',
          says,
          why: skipped,
          remedies: ['unsafe: remove the `if` of the step "make test"'],
          witness: { failingJobs: ['test'], failingStep: 1 },
        },
      ],
    },
    {
      name: 'unknown work, where the job has no better check',
      files: withSteps('uses: actions/checkout@v4', guarded("github.ref == 'refs/heads/main'", 'test ! -e README.md')),
      required,
      fixed: { files: withSteps('uses: actions/checkout@v4', 'run: test ! -e README.md') },
      finds: [{ is: 'error hole', at: 'if:', says }],
    },
    {
      name: 'another key of a paths filter',
      files: withSteps(sourceFilter, guarded("steps.look.outputs.src == 'true'")),
      required,
      fixed: { files: withSteps(sourceFilter, guarded("steps.look.outputs.code == 'true'")) },
      finds: [{ is: 'error hole', at: 'if:', says, remedies: ['safe: read `steps.look.outputs.code`'] }],
    },
    {
      name: 'our own filter, compared with true',
      files: withSteps(changedPaths, guarded('steps.paths.outputs.changed == true')),
      required,
      fixed: { files: withSteps(changedPaths, guarded("steps.paths.outputs.changed == 'true'")) },
      notLive: 'the action is not published there',
      finds: [{ is: 'error hole', at: 'if:', says, remedies: ["safe: compare with the text `'true'`"] }],
    },
    {
      name: 'a matrix value that is gone',
      files: byNode('matrix.node == 18'),
      required: legs,
      fixed: { files: byNode('matrix.node == 22') },
      finds: [
        {
          is: 'error hole',
          at: 'if:',
          says,
          why: `${skipped} It is false for every leg of the matrix of \`test\`: \`node\` is \`20\` or \`22\`.`,
        },
      ],
    },
    {
      name: 'behind a summary job',
      files: summed(guarded(onPush)),
      required: contexts('all'),
      fixed: { files: summed('run: make test') },
      finds: [
        {
          is: 'error hole',
          at: 'if: github',
          says: '`test`, which a required job waits for, passes without running its checks for a pull request',
        },
      ],
    },
  ],
  quiet: [
    {
      name: 'a slow test for pushes, beside one that runs',
      files: withSteps('run: make test', guarded(onPush, 'make e2e')),
      required,
    },
    {
      name: 'other work in its place for pull requests',
      files: withSteps(guarded(onPush), guarded("github.event_name == 'pull_request'", 'quickrun')),
      required,
    },
    {
      name: 'behind a paths filter',
      files: withSteps(sourceFilter, guarded("steps.look.outputs.code == 'true'")),
      required,
    },
    {
      name: 'behind our own filter',
      files: withSteps(changedPaths, guarded("steps.paths.outputs.changed == 'true'")),
      required,
    },
    { name: 'in one leg of a matrix', files: byNode("matrix.node == '22'"), required: legs },
    { name: 'a step for failures', files: withSteps('run: echo start', guarded('failure()')), required },
    {
      name: 'a deploy under a wildcard',
      on: '1.25..',
      files: ci('pull_request', job('test'), job('ship', steps(guarded(onPush, 'docker build --push .')))),
      required: ['*'],
    },
    {
      name: 'the push runs what the pull request skips',
      on: '1.25..',
      files: ci('[push, pull_request]', job('test', steps(guarded(onPush)))),
      required: ['CI / test (*)'],
    },
  ],
} satisfies Table;
