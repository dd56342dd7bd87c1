import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const marked = (comment) => ({
  name: comment,
  files: ci('pull_request', job('test', comment)),
  required: contexts('test'),
});
const malformed = (comment, problem) => ({
  ...marked(comment),
  finds: [
    {
      is: 'warning',
      at: comment,
      says: `the directive of \`test\` cannot be read: ${problem}`,
      fix: 'write it in one of these three forms',
      quote: ['# bp-required: yes', '# bp-required: pending #123', '# bp-exempt: <reason>'],
    },
  ],
});

export default {
  fires: [
    malformed('# bp-required: true', '`bp-required:` takes `yes` or `pending #123`'),
    malformed('# bp-required: pending', '`pending` must be followed by an issue, as `#123` or `owner/repo#123`'),
    malformed('# bp-exempt:', '`bp-exempt:` gives no reason'),
    malformed('# bp_required: yes', 'it must start with `bp-required:`'),
  ],
  quiet: [
    '# bp-required: yes',
    '# bp-required: pending acme/ops#7',
    '# bp-exempt: advice only',
    '# bp-required comments are explained in the wiki',
  ].map((comment) => ({ ...marked(comment), issues: { 'acme/ops#7': 'open' } })),
} satisfies Table;
