import { chores, ci, contexts, insistsOn, job, matrixJob, named, pull, push } from '../sketch';
import type { Table } from '../table';

const group = (name) => `concurrency:\n  group: ${name}\n  cancel-in-progress: true`;
const unique = group('${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}');
const grouped = (name, on = 'pull_request') => ci(on, group(name), job('test'));
const required = contexts('test');
const both = '[push, pull_request]';
const shared = { on: '1.26..', is: 'error wedge', at: 'concurrency:' };
const byAll = (name, files, fixed = ci('pull_request', unique, job('test')), patterns = required) => ({
  name,
  files,
  required: patterns,
  fixed: { files: fixed },
  finds: [{ ...shared, says: 'all pull requests share this concurrency group', witness: { secondPull: true } }],
});
const behindSummary = (concurrency) =>
  ci('pull_request', job('test', concurrency), job('gate', 'needs: test', 'if: always()', insistsOn('test')));
const twoWorkflows = (concurrency) => ({
  ...ci('pull_request', concurrency, job('test')),
  ...named('Lint', 'pull_request', concurrency, job('lint')),
});

export default {
  also: ['job-gates-nothing', 'required-context-missing'],
  fires: [
    {
      name: 'a review of the same pull request',
      files: grouped('ci-${{ github.event.pull_request.number }}', '[pull_request, pull_request_review]'),
      required,
      fixed: { files: ci('[pull_request, pull_request_review]', unique, job('test')) },
      notLive: 'it needs a review',
      finds: [
        {
          ...shared,
          is: 'warning wedge',
          says: 'a run for a review shares this concurrency group with the required jobs',
        },
      ],
    },
    {
      name: 'the reviews of all pull requests, under a star',
      files: {
        ...ci('pull_request', job('test')),
        ...named('Review', 'pull_request_review', group('review'), job('count')),
      },
      required: ['*'],
      fixed: { files: ci('pull_request', job('test')) },
      notLive: 'it needs a review',
      finds: [
        { ...shared, is: 'warning wedge', says: 'the reviews of all pull requests share this concurrency group' },
      ],
    },
    byAll('a fixed name', grouped('ci')),
    byAll('the workflow alone', grouped('${{ github.workflow }}')),
    byAll('the target branch', grouped('ci-${{ github.base_ref }}')),
    byAll(
      'the ref of pull_request_target, which is the target',
      grouped('ci-${{ github.ref }}', 'pull_request_target'),
      ci('pull_request_target', unique, job('test')),
      ['CI / test (pull_request_target)'],
    ),
    byAll("a job's group", ci('pull_request', job('test', group('database'))), ci('pull_request', job('test', unique))),
    {
      name: 'the push and the pull request of one branch',
      files: grouped('${{ github.workflow }}-${{ github.head_ref || github.ref_name }}', both),
      required: ['CI / test (*)'],
      fixed: { files: ci(both, unique, job('test')) },
      finds: [
        {
          ...shared,
          says: 'the pull_request run of ci.yml of the same pull request shares this concurrency group',
          why: 'On Gitea {version} a run or job that enters a group cancels the one that is waiting there, and the required "CI / test (push)" then fails.',
          fix: 'make the group unique, as in "${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}"',
        },
      ],
    },
    {
      name: 'two workflows, with the ref alone',
      files: twoWorkflows(group('${{ github.ref }}')),
      required: [],
      fixed: { files: twoWorkflows(unique) },
      finds: [
        { ...shared, says: 'the pull_request run of lint.yml of the same pull request shares this concurrency group' },
        {
          ...shared,
          file: '.gitea/workflows/lint.yml',
          says: 'the pull_request run of ci.yml of the same pull request shares this concurrency group',
        },
      ],
    },
    {
      name: 'a workflow that is not required, and that writes the same group in another way',
      files: {
        ...ci('pull_request', group('pull-${{ github.event_name }}-${{ github.ref }}'), job('test')),
        ...named('Docs', 'pull_request', group("${{ 'pull' }}-pull_request-${{ github.ref }}"), job('docs')),
        ...named('Lint', 'pull_request', group('lint-${{ github.ref }}'), job('lint')),
      },
      required,
      fixed: { files: ci('pull_request', unique, job('test')) },
      notLive: 'it differs from the case before only in how the group is written',
      finds: [
        { ...shared, says: 'the pull_request run of docs.yml of the same pull request shares this concurrency group' },
      ],
    },
    {
      name: 'the legs of a matrix',
      also: ['pattern-first-match'],
      files: ci('pull_request', matrixJob('test', group('test-${{ github.ref }}'))),
      required: contexts('test (*)'),
      fixed: { files: ci('pull_request', matrixJob('test', group('test-${{ github.ref }}-${{ matrix.os }}'))) },
      finds: [
        {
          ...shared,
          says: 'the job "CI / test (windows) (pull_request)" of the same pull request shares this concurrency group',
          fix: 'give each job, and each leg of a matrix, a group of its own',
        },
      ],
    },
    {
      name: 'a job that a required summary waits for',
      files: behindSummary(group('database')),
      required: contexts('gate'),
      fixed: { files: behindSummary(unique) },
      finds: [
        {
          ...shared,
          says: 'all pull requests share this concurrency group',
          why: 'On Gitea {version} a run or job that enters a group cancels the one that is waiting there, and the required "CI / gate (pull_request)" then fails.',
        },
      ],
    },
    {
      name: 'a deploy job that pull requests skip, under a star',
      also: ['pattern-first-match'],
      files: ci(
        'pull_request',
        job('test'),
        job('deploy', 'needs: test', "if: github.ref == 'refs/heads/main'", group('production')),
      ),
      required: ['*'],
      finds: [
        {
          on: '1.26',
          is: 'warning',
          at: 'concurrency:',
          says: '`deploy` enters this shared concurrency group before it is skipped',
          fix: 'move the job to a workflow that pull requests do not start',
        },
      ],
    },
    {
      name: 'a variable',
      files: grouped('${{ vars.GROUP }}'),
      required,
      finds: [
        { ...shared, is: 'note', says: 'whether other runs share this concurrency group depends on run-time data' },
      ],
    },
  ],
  quiet: [
    {
      name: 'a workflow that is not required, whose group only starts in the same way',
      also: ['job-gates-nothing'],
      files: {
        ...ci('pull_request', group('pull-${{ github.ref }}'), job('test')),
        ...named('Docs', 'pull_request', group('pull-${{ github.ref }}-docs'), job('docs')),
      },
      required,
    },
    {
      name: 'a review with a group of its own',
      files: ci('[pull_request, pull_request_review]', unique, job('test')),
      required,
    },
    {
      name: 'reviews whose contexts are not required',
      files: {
        ...ci('pull_request', job('test')),
        ...named('Review', 'pull_request_review', group('review'), job('count')),
      },
      required,
    },
    ...[
      '${{ github.workflow }}-${{ github.ref }}',
      '${{ github.ref_name }}',
      '${{ github.workflow }}-${{ github.head_ref || github.run_id }}',
      '${{ github.workflow }}-${{ github.event.pull_request.number || github.ref }}',
      '${{ github.workflow }}-${{ github.event.number || github.sha }}',
      '${{ gitea.workflow }}-${{ gitea.ref }}',
      "${{ format('{0}-{1}', github.event_name, github.sha) }}",
    ].map((name) => ({ name, files: grouped(name, both), required: ['CI / test (*)'] })),
    {
      name: 'the commit, where only main is pushed',
      files: grouped('ci-${{ github.sha }}', [pull(), push('branches: [main]')]),
      required,
    },
    {
      name: 'a deploy workflow under a star',
      also: ['pattern-first-match'],
      files: { ...ci('pull_request', job('test')), ...chores },
      required: ['*'],
    },
    {
      name: 'a job that is not required',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('test'), job('preview', group('preview'))),
      required,
    },
    {
      name: 'jobs that run one after the other',
      also: ['pattern-first-match'],
      files: ci(
        'pull_request',
        job('build', group('${{ github.ref }}')),
        job('test', 'needs: build', group('${{ github.ref }}')),
      ),
      required: ['*'],
    },
  ],
} satisfies Table;
