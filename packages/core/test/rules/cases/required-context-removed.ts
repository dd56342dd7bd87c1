import { requiredContextRemoved } from '../../../src/audit/rules/required-context-removed';
import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const before = ci('pull_request', job('lint'), job('test'));
const becomes = (files, required = contexts('lint', 'test')) => ({ before, files, required });
const renamed = ci('pull_request', job('lint'), job('unit'));
const says = 'this change takes away the last job that posts "CI / test (pull_request)", which main requires';

export default {
  check: (after, old) => requiredContextRemoved.check(after, { before: old }),
  fires: [
    {
      name: 'a renamed job',
      ...becomes(renamed),
      fixed: { required: contexts('lint', 'unit') },
      finds: [
        {
          is: 'error wedge',
          at: 'unit:',
          says,
          why: 'Every pull request would wait for it for ever.',
          fix: 'to rename it: first add the new job beside the old one and merge that, then require "CI / unit (pull_request)" in place of "CI / test (pull_request)", then remove the old job. To drop it: stop requiring it first',
        },
      ],
    },
    {
      name: 'a job that gains a name',
      ...becomes(ci('pull_request', job('lint'), job('test', 'name: Tests'))),
      fixed: { required: contexts('lint', 'Tests') },
      finds: [{ is: 'error wedge', at: 'test:', says }],
    },
  ],
  quiet: [
    { name: 'a new key under the old name', ...becomes(ci('pull_request', job('lint'), job('unit', 'name: test'))) },
    { name: 'a wildcard that another job still meets', ...becomes(renamed, ['CI / *']) },
    { name: 'a pattern that nothing posted before either', ...becomes(before, contexts('gone')) },
  ],
} satisfies Table;
