import { allRequired, ci, contexts, job, matrixJob, named } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const beside = (other, on = 'pull_request') => ci(on, job('test'), other);
const says = '`lint` runs for pull requests, but its failure does not stop a merge';

export default {
  fires: [
    {
      name: 'a job that is not required',
      files: beside(job('lint'), '[push, pull_request]'),
      required,
      finds: [
        {
          is: 'warning',
          at: 'lint:',
          says,
          fix: 'require "CI / lint (pull_request)", or mark the job "# bp-exempt: <reason>"',
        },
      ],
    },
    {
      name: 'a matrix, once',
      files: beside(matrixJob('lint')),
      required,
      finds: [
        {
          is: 'warning',
          at: 'lint:',
          says,
          fix: 'require "CI / lint (linux) (pull_request)" and "CI / lint (windows) (pull_request)", or mark the job "# bp-exempt: <reason>"',
        },
      ],
    },
    {
      name: 'a workflow that the wildcard leaves out',
      files: { ...ci('pull_request', job('test')), ...named('Lint', 'pull_request', job('lint')) },
      required: ['CI / *'],
      finds: [{ is: 'warning', at: 'lint:', says }],
    },
  ],
  quiet: [
    { name: 'an exempt job', files: beside(job('lint', '# bp-exempt: advice only')), required },
    {
      name: 'a pending job',
      also: ['directive-issue-not-open'],
      files: beside(job('lint', '# bp-required: pending #7')),
      required,
    },
    {
      name: 'a job that a required summary needs',
      files: beside(job('gate', 'needs: test', 'if: always()', allRequired())),
      required: contexts('gate'),
    },
    {
      name: 'a job that pull requests skip',
      files: beside(job('deploy', "if: github.ref == 'refs/heads/main'")),
      required,
    },
    {
      name: 'a workflow for pushes',
      files: { ...ci('pull_request', job('test')), ...named('Mirror', 'push', job('mirror')) },
      required,
    },
    { name: 'an empty list', files: beside(job('lint')), required: [] },
  ],
} satisfies Table;
