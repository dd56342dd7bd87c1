import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const pending = (issue) => ({
  files: ci('pull_request', job('lint'), job('test', `# bp-required: pending ${issue}`)),
  required: contexts('lint'),
});
const at = '# bp-required';

export default {
  fires: [
    {
      name: 'a closed issue',
      ...pending('#7'),
      issues: { '#7': 'closed' },
      finds: [
        {
          is: 'warning',
          at,
          says: '`test` is pending on issue #7, which is closed',
          fix: 'name an open issue, or require the job and write "# bp-required: yes"',
        },
      ],
    },
    {
      name: 'an issue that does not exist',
      ...pending('#7'),
      issues: { '#7': 'missing' },
      finds: [{ is: 'warning', at, says: '`test` is pending on issue #7, which does not exist' }],
    },
    {
      name: 'an issue that cannot be read',
      ...pending('acme/ops#7'),
      issues: { 'acme/ops#7': 'unreadable' },
      finds: [
        {
          is: 'note',
          at,
          says: 'whether issue acme/ops#7 is open was not checked',
          why: "This token cannot read that repository's issues.",
        },
      ],
    },
    {
      name: 'offline',
      ...pending('#7'),
      finds: [{ is: 'note', at, says: 'whether issue #7 is open was not checked', why: 'The run is offline.' }],
    },
  ],
  quiet: [
    { name: 'an open issue', ...pending('#7'), issues: { '#7': 'open' } },
    {
      name: "another repository's open issue",
      ...pending('acme/ops#7'),
      issues: { '#7': 'closed', 'acme/ops#7': 'open' },
    },
    { name: 'words after the number', ...pending('#7, after #6'), issues: { '#6': 'closed', '#7': 'open' } },
    {
      name: 'a closed issue as the reason for an exemption',
      files: ci('pull_request', job('test', '# bp-exempt: decided in #7')),
      required: [],
      issues: { '#7': 'closed' },
    },
  ],
} satisfies Table;
