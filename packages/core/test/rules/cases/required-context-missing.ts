import { ci, ciFile, contexts, job, matrixJob, named, script, steps } from '../sketch';
import type { Table } from '../table';

const test = ci('pull_request', job('test'));
const [testContext] = contexts('test');
const message = (pattern) => `no job posts "${pattern}", which main requires`;

/** A pattern that misses its job, the cause that the audit names, and the patterns that are right. */
const slip = (name, files, pattern, cause, right, { at = 'test:', on = undefined, nearest = right[0] } = {}) => ({
  name,
  files,
  required: [pattern],
  fixed: { required: right },
  finds: [{ on, is: 'error wedge', at, says: message(pattern), why: `${cause} The nearest context is "${nearest}".` }],
});

const calling = {
  ...ci('pull_request', job('call', 'uses: ./.gitea/workflows/suite.yml')),
  ...named('Suite', 'workflow_call', job('test')),
};
const checklist = 'sop-checklist / all-items-acked (pull_request)';
const unposted = (pattern) => `no job posts "${pattern}", which main requires`;

export default {
  also: ['job-gates-nothing'],
  fires: [
    {
      name: "GitHub's name for a called job",
      files: calling,
      required: contexts('call / test'),
      fixed: { required: contexts('call') },
      finds: [{ is: 'error wedge', at: 'call:', says: unposted('CI / call / test (pull_request)') }],
    },
    {
      name: 'a called job, where only its caller posts',
      files: calling,
      required: ['Suite / test (pull_request)'],
      fixed: { required: contexts('call') },
      finds: [
        {
          on: '..1.26',
          is: 'error wedge',
          at: 'call:',
          says: unposted('Suite / test (pull_request)'),
          why: 'On Gitea {version} the jobs of a called workflow post nothing. Only the calling job does. The nearest context is "CI / call (pull_request)".',
        },
      ],
    },
    {
      name: 'a star, and no workflow for pull requests',
      files: ci('workflow_dispatch', job('test')),
      required: ['*'],
      fixed: { files: ci('pull_request', job('test')) },
      finds: [
        {
          is: 'error wedge',
          says: unposted('*'),
          why: 'It needs at least one status, and no workflow runs for a pull request.',
        },
      ],
    },
    {
      name: "the checklist's status without its workflow",
      files: ci('pull_request', job('test')),
      required: [...contexts('test'), checklist],
      fixed: { required: contexts('test') },
      finds: [{ is: 'error wedge', says: unposted(checklist) }],
    },
    {
      name: 'a renamed job',
      files: ci('pull_request', job('lint'), job('unit-tests')),
      required: contexts('lint', 'unit-test'),
      fixed: { required: contexts('lint', 'unit-tests') },
      finds: [
        {
          is: 'error wedge',
          at: 'unit-tests:',
          says: message('CI / unit-test (pull_request)'),
          why: 'The job or its workflow may have been renamed. The nearest context is "CI / unit-tests (pull_request)".',
          fix: 'require "CI / unit-tests (pull_request)" instead, or stop requiring it',
          witness: { description: 'a pull request that changes README.md can never merge', failingJobs: [] },
        },
      ],
    },
    slip('a renamed workflow', test, 'Build / test (pull_request)', 'The job or its workflow may have been renamed.', [
      testContext,
    ]),
    slip(
      'no event',
      ci('[push, pull_request]', job('test')),
      'CI / test',
      'The pattern lacks the event that ends every context.',
      [testContext],
    ),
    slip('another event', test, 'CI / test (push)', 'On Gitea {version} the job posts under another event.', [
      testContext,
    ]),
    slip(
      'pull_request_target, which 1.22 posts as pull_request',
      ci('pull_request_target', job('test')),
      testContext,
      'On Gitea {version} the job posts under another event.',
      ['CI / test (pull_request_target)'],
      { on: '1.23..' },
    ),
    slip('letter case', test, 'ci / Test (pull_request)', 'The letter case differs.', [testContext]),
    slip(
      'an accent saved as two characters',
      ci('pull_request', job('test', 'name: cafe\u0301')),
      'CI / caf\u00e9 (pull_request)',
      'The two look the same, but their accented letters are composed differently in Unicode.',
      ['CI / cafe\u0301 (pull_request)'],
    ),
    slip('a blank at the end', test, `${testContext} `, 'The spaces around the pattern are part of it.', [testContext]),
    slip(
      "the job's name alone, as on GitHub",
      test,
      'test',
      "A context holds the workflow's name and the event, not the job's name alone.",
      [testContext],
    ),
    slip(
      'the key of a job with a name',
      ci('pull_request', job('test', 'name: Unit tests')),
      testContext,
      'The job has a `name`, which is used in place of its key.',
      contexts('Unit tests'),
    ),
    slip(
      'brackets',
      ci('pull_request', job('test', 'name: test [fast]')),
      'CI / test [fast] (pull_request)',
      'A pattern is a glob, so its brackets and braces need escaping.',
      contexts('test \\[fast\\]'),
      { nearest: 'CI / test [fast] (pull_request)' },
    ),
    slip(
      'braces',
      ci('pull_request', job('test', 'name: test {a,b}')),
      'CI / test {a,b} (pull_request)',
      'A pattern is a glob, so its brackets and braces need escaping.',
      contexts('test \\{a,b\\}'),
      { nearest: 'CI / test {a,b} (pull_request)' },
    ),
    slip(
      'matrix values in the order written',
      ci('pull_request', job('test', 'strategy: { matrix: { os: [linux], node: [20] } }')),
      'CI / test (linux, 20) (pull_request)',
      'The server sorts matrix values by their keys, and does not keep the order in the file.',
      contexts('test (20, linux)'),
    ),
    slip(
      '3.10 without quotes',
      ci('pull_request', job('test', 'strategy: { matrix: { python: [3.10] } }')),
      'CI / test (3.10) (pull_request)',
      'The job has a matrix, and posts one context for each leg, with its values as the server prints them.',
      contexts('test (3.1)'),
    ),
    {
      name: 'a job that has gained a matrix',
      files: ci('pull_request', matrixJob('test')),
      required: [testContext],
      fixed: { required: contexts('test (linux)', 'test (windows)') },
      finds: [
        {
          is: 'error wedge',
          at: 'test:',
          says: message(testContext),
          fix: 'require "CI / test (linux) (pull_request)" and "CI / test (windows) (pull_request)" instead',
        },
      ],
    },
    {
      name: 'an expression in a name, which 1.22 leaves as it is',
      files: ci('pull_request', job('test', 'name: test ${{ matrix.os }}', 'strategy: { matrix: { os: [linux] } }')),
      required: contexts('test linux'),
      fixed: { required: contexts('test $\\{\\{ matrix.os \\}\\} (linux)') },
      finds: [
        {
          on: '1.22',
          is: 'error wedge',
          at: 'test:',
          says: message('CI / test linux (pull_request)'),
          why: 'Gitea {version} leaves the expression in this job\'s name as it is written. The nearest context is "CI / test ${{ matrix.os }} (linux) (pull_request)".',
        },
      ],
    },
    {
      name: 'a job that runs only for a release',
      files: ci('release', job('test')),
      required: ['CI / test (release)'],
      fixed: { files: test, required: [testContext] },
      finds: [
        {
          is: 'error wedge',
          at: 'on:',
          says: message('CI / test (release)'),
          why: "Only a run for release posts it, and never on a pull request's head.",
          fix: 'add a `pull_request` trigger and require that context',
        },
      ],
    },
    {
      name: 'no workflow at all',
      files: { 'README.md': 'hello\n' },
      required: [testContext],
      fixed: { files: test },
      finds: [
        {
          is: 'error wedge',
          says: message(testContext),
          why: 'No workflow runs on a push or a pull request.',
          fix: 'add the job, or stop requiring it',
        },
      ],
    },
    {
      name: "another system's context is no wedge",
      files: test,
      required: [testContext, 'ci/woodpecker/pr/build'],
      finds: [
        {
          is: 'note',
          says: message('ci/woodpecker/pr/build'),
          fix: 'if something else posts it, list it under "external" in .gitea/gates.yaml',
        },
      ],
    },
    {
      name: 'a context that a script posts is no wedge',
      files: ci(
        'pull_request',
        job('test', steps(script('curl -d \'{"context": "QA / approved"}\' "$API/statuses/$SHA"'))),
      ),
      required: [testContext, 'QA / approved'],
      finds: [{ is: 'note', says: message('QA / approved') }],
    },
  ],
  quiet: [
    {
      name: 'a star that another system meets',
      files: ci('workflow_dispatch', job('test')),
      required: ['*'],
      external: ['ci/woodpecker/*'],
    },
    { name: 'the calling job', files: calling, required: contexts('call') },
    { name: 'a called job, where it posts', on: '1.27..', files: calling, required: ['Suite / test (pull_request)'] },
    {
      name: 'a star that a push meets',
      also: ['required-push-context'],
      files: ci('push', job('test')),
      required: ['*'],
    },
    {
      name: 'an accent saved alike in both',
      files: ci('pull_request', job('test', 'name: caf\u00e9')),
      required: ['CI / caf\u00e9 (pull_request)'],
    },
    { name: 'the exact context', files: test, required: [testContext] },
    {
      name: 'both events',
      also: ['required-push-context'],
      files: ci('[push, pull_request]', job('test')),
      required: [testContext, 'CI / test (push)'],
    },
    { name: 'any event', files: test, required: ['CI / test (*)'] },
    { name: 'a star for the workflow', files: test, required: ['*/ test (pull_request)'] },
    { name: 'a star alone', files: test, required: ['*'] },
    { name: 'an empty list', files: test, required: [] },
    {
      name: 'a job with a name',
      files: ci('pull_request', job('test', 'name: Unit / fast')),
      required: contexts('Unit / fast'),
    },
    {
      name: 'escaped brackets',
      files: ci('pull_request', job('test', 'name: test [fast]')),
      required: contexts('test \\[fast\\]'),
    },
    {
      name: 'each leg',
      files: ci('pull_request', matrixJob('test')),
      required: contexts('test (linux)', 'test (windows)'),
    },
    {
      name: 'every leg by a star',
      also: ['pattern-first-match'],
      files: ci('pull_request', matrixJob('test')),
      required: contexts('test (*)'),
    },
    {
      name: '3.10 in quotes',
      files: ci('pull_request', job('test', "strategy: { matrix: { python: ['3.10'] } }")),
      required: contexts('test (3.10)'),
    },
    {
      name: 'a workflow with no name',
      on: '..1.26',
      files: { [ciFile]: test[ciFile].replace('name: CI\n', '') },
      required: ['/ test (pull_request)'],
    },
    {
      name: 'a workflow that goes by its file',
      on: '1.27..',
      files: { [ciFile]: test[ciFile].replace('name: CI\n', '') },
      required: ['ci.yml / test (pull_request)'],
    },
    {
      name: 'a calling job',
      files: {
        ...ci('pull_request', job('test', 'uses: ./.gitea/workflows/shared.yml')),
        ...named('Shared', 'workflow_call', job('unit')),
      },
      required: [testContext],
    },
    {
      name: 'a called job',
      on: '1.27..',
      files: {
        ...ci('pull_request', job('test', 'uses: ./.gitea/workflows/shared.yml')),
        ...named('Shared', 'workflow_call', job('unit')),
      },
      required: ['Shared / unit (pull_request)'],
    },
    {
      name: 'listed under external',
      also: ['job-gates-nothing'],
      files: test,
      required: ['Jenkins / build (pr)'],
      external: ['Jenkins / *'],
    },
    {
      name: 'the status of sop-checklist-gate',
      files: ci('pull_request', job('judge', steps('uses: molecule/sop-checklist-gate@v1'))),
      required: ['sop-checklist / all-items-acked (pull_request)'],
    },
    {
      name: 'that status under another name',
      files: ci(
        'pull_request_target',
        job('sop', steps("uses: molecule/sop-checklist-gate@v1\nwith: { status-context: 'Review / checklist' }")),
      ),
      required: ['Review / checklist'],
    },
    {
      name: 'a disabled workflow, which has its own rule',
      also: ['workflow-disabled'],
      files: test,
      required: [testContext],
      disabled: ['ci.yml'],
    },
  ],
} satisfies Table;
