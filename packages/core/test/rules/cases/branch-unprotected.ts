import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const files = ci('[push, pull_request]', job('test'));
const fixed = { required: contexts('test') };

export default {
  fires: [
    {
      name: 'no rule',
      files,
      protection: { protected: false, checksEnabled: false, patterns: [] },
      fixed,
      finds: [
        {
          is: 'error hole',
          says: 'no protection rule covers main',
          why: 'Nothing is required, so a pull request can merge although its checks fail.',
          fix: 'add a rule with status checks under Settings, Branches; "gates contexts" lists the patterns',
          witness: {
            description: 'a pull request that changes README.md and breaks `test` can merge',
            changedFiles: ['README.md'],
            failingJobs: ['test'],
            fromFork: false,
          },
        },
      ],
    },
    {
      name: 'checks switched off, with the patterns still listed',
      files,
      protection: { protected: true, checksEnabled: false, patterns: contexts('test') },
      fixed,
      finds: [
        {
          is: 'error hole',
          says: 'status checks are switched off for main',
          fix: 'enable status checks in its rule under Settings, Branches; "gates contexts" lists the patterns',
        },
      ],
    },
  ],
  quiet: [
    { name: 'a pattern', files, required: contexts('test') },
    { name: 'checks on, with an empty list', files, required: [] },
    { name: 'protection that is not known', also: ['protection-unknown'], files, protection: null },
  ],
} satisfies Table;
