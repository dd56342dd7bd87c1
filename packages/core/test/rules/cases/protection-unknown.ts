import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const files = ci('pull_request', job('test'));

export default {
  fires: [
    {
      name: 'offline, with no patterns',
      files,
      protection: null,
      finds: [
        {
          is: 'warning',
          says: 'what main requires is not known offline, so no pattern was checked',
          quote: ["--require 'CI / test (pull_request)'"],
          fix: 'name the server with --server-url, or the patterns with --require or under "required" in .gitea/gates.yaml',
        },
      ],
    },
  ],
  quiet: [
    { name: 'patterns', files, required: contexts('test') },
    {
      name: 'a branch known to be unprotected',
      also: ['branch-unprotected'],
      files,
      protection: { protected: false, checksEnabled: false, patterns: [] },
    },
  ],
} satisfies Table;
