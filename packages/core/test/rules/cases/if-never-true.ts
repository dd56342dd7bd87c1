import { allRequired, ci, contexts, job, named, steps } from '../sketch';
import { behindChanges, changes, writes } from '../sketch-outputs';
import type { Table } from '../table';

const summed = (condition) =>
  ci(
    'pull_request',
    changes(),
    behindChanges('test', condition),
    job('all', 'needs: [changes, test]', 'if: always()', allRequired('allow-skipped: test')),
  );
const withStep = (step, first = 'run: make test') =>
  ci('pull_request', job('test', 'strategy: { matrix: { os: [linux], node: [20, 22] } }', steps(first, step)));
const legs = contexts('test (20, linux)', 'test (22, linux)');
const lintIf = (condition, first?) => withStep(`if: ${condition}\nrun: make test lint`, first);
const lintNeverRuns = 'the step "make test lint" of `test` never runs, because its `if` is never true';
const calling = (condition) => ({
  ...ci('pull_request', job('suite', 'uses: ./.gitea/workflows/suite.yml')),
  ...named('Suite', 'workflow_call', job('lint'), job('test', `if: ${condition}`)),
});

export default {
  fires: [
    {
      name: 'a job that a summary job lets skip',
      files: summed('needs.changes.outputs.code == true'),
      required: contexts('all'),
      fixed: { files: summed("needs.changes.outputs.code == 'true'") },
      finds: [
        {
          is: 'error hole',
          at: 'if:',
          says: '`test` never runs, because its `if` is never true',
          remedies: ["safe: compare with the text `'true'`"],
          witness: { changedFiles: ['src/main.js'] },
        },
      ],
    },
    {
      name: 'one check of two, for a matrix value that is gone',
      files: lintIf("matrix.os == 'linux' && matrix.node == 18"),
      required: legs,
      fixed: { files: lintIf('matrix.node == 22') },
      finds: [
        {
          is: 'error hole',
          at: 'if:',
          says: lintNeverRuns,
          why: 'It is false for every leg of the matrix of `test`: `os` is `linux` and `node` is `20` or `22`.',
        },
      ],
    },
    {
      name: 'a step that is no check',
      files: withStep("if: steps.cached.outputs.hit == 'true'\nrun: echo hit"),
      required: legs,
      finds: [
        {
          is: 'warning',
          at: 'if:',
          says: 'the step "echo hit" of `test` never runs, because its `if` is never true',
          why: 'No step of `test` has the id `cached`, so `steps.cached` is empty.',
        },
      ],
    },
    {
      name: 'the name of the event in a called workflow',
      files: calling("github.event_name == 'pull_request'"),
      required: contexts('suite'),
      fixed: { files: calling('github.event.pull_request') },
      notLive: 'on 1.27.0 the caller can stay pending after its jobs have ended',
      finds: [
        {
          on: '1.27..',
          is: 'error hole',
          at: 'if:',
          says: '`test` never runs, because its `if` is never true',
          why: 'In a called workflow, Gitea {version} sets `github.event_name` to `workflow_call`.',
        },
      ],
    },
  ],
  quiet: [
    {
      name: 'a job behind a paths filter',
      files: summed("needs.changes.outputs.code == 'true'"),
      required: contexts('all'),
    },
    {
      name: 'a step for pushes, whatever else it asks',
      files: lintIf("github.event_name == 'push' && matrix.node == 18"),
      required: legs,
    },
    {
      name: 'another value beside one that is gone',
      files: lintIf('matrix.node == 18 || matrix.node == 20'),
      required: legs,
    },
    {
      name: 'an output of an action',
      files: lintIf("steps.c.outputs.cache-hit != 'true'", 'id: c\nuses: actions/cache@v4'),
      required: legs,
    },
    {
      name: 'an output that is switched off by hand',
      files: ci(
        'pull_request',
        job(
          'test',
          steps(writes('slow=false'), 'run: make test', "if: steps.look.outputs.slow == 'true'\nrun: make e2e"),
        ),
      ),
      required: contexts('test'),
    },
    {
      name: 'the outcome of an earlier step',
      files: lintIf("always() && steps.t.outcome == 'failure'", 'id: t\nrun: make test'),
      required: legs,
    },
    {
      name: 'an upload for another repository',
      files: withStep("if: github.repository == 'upstream/app'\nrun: make upload"),
      required: legs,
      repository: 'acme/app',
    },
  ],
} satisfies Table;
