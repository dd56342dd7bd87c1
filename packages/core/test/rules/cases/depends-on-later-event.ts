import { ci, contexts, job, pull } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const guarded = (type, condition) => ci(pull(`types: [opened, synchronize, ${type}]`), job('test', `if: ${condition}`));
const fixed = { files: ci('pull_request', job('test')) };
const hole = { is: 'warning hole', at: 'if:' };

export default {
  fires: [
    {
      name: 'an edit',
      files: guarded('edited', "github.event.action != 'edited'"),
      required,
      fixed,
      finds: [
        {
          ...hole,
          says: 'when the pull request is edited, `test` passes without checking, even if it was red',
          remedies: ['unsafe: remove the `if` of `test`', 'unsafe: take `edited` out of the `types` of `pull_request`'],
          witness: { events: ['opened', 'edited'] },
        },
      ],
    },
    {
      name: 'a label',
      files: guarded('labeled', "github.event.action == 'opened' || github.event.action == 'synchronized'"),
      required,
      fixed,
      finds: [
        { ...hole, on: '1.24..', says: 'when a label is added, `test` passes without checking, even if it was red' },
      ],
    },
  ],
  quiet: [
    {
      name: "GitHub's word for a label, which never matches",
      files: guarded('labeled', "github.event.action != 'labeled' || github.event.label.name == 'slow'"),
      required,
    },
    {
      name: "GitHub's guard for a new target, which always holds",
      files: guarded('edited', "github.event.action != 'edited' || github.event.changes.base != null"),
      required,
    },
    {
      name: 'a type that the trigger does not have',
      files: guarded('reopened', "github.event.action != 'edited'"),
      required,
    },
  ],
} satisfies Table;
