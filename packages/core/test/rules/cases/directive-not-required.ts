import { ci, contexts, job, matrixJob } from '../sketch';
import type { Table } from '../table';

const yes = '# bp-required: yes';
const files = ci('[push, pull_request]', job('lint'), job('test', yes));
const matrix = ci('pull_request', matrixJob('test', yes));

export default {
  fires: [
    {
      name: 'a job that is not required',
      files,
      required: contexts('lint'),
      finds: [
        {
          is: 'error',
          at: yes,
          says: '`test` is marked "bp-required: yes", but main does not require "CI / test (pull_request)"',
          quote: contexts('test'),
          fix: 'add this pattern to the rule for main, or write "# bp-required: pending #<issue>" until then',
        },
      ],
    },
    {
      name: 'one leg that is not required',
      files: matrix,
      required: contexts('test (linux)'),
      finds: [
        {
          is: 'error',
          at: yes,
          says: '`test` is marked "bp-required: yes", but main does not require "CI / test (windows) (pull_request)"',
        },
      ],
    },
    {
      name: 'protection that is not known',
      also: ['protection-unknown'],
      files,
      protection: null,
      finds: [
        {
          is: 'note',
          at: yes,
          says: 'whether `test` is required was not checked',
          why: 'The run is offline, so it cannot see what main requires.',
        },
      ],
    },
  ],
  quiet: [
    { name: 'the pull request context alone', also: ['job-gates-nothing'], files, required: contexts('test') },
    { name: 'a wildcard', also: ['pattern-first-match'], files: matrix, required: ['CI / *'] },
    { name: 'an empty list', files, required: [] },
    {
      name: 'pending',
      also: ['directive-issue-not-open'],
      files: ci('pull_request', job('lint'), job('test', '# bp-required: pending #7')),
      required: contexts('lint'),
    },
  ],
} satisfies Table;
