import { requiredCheckRemoved } from '../../../src/audit/rules/required-check-removed';
import { ci, contexts, job, named, push, steps } from '../sketch';
import type { Table } from '../table';

const marked = '# bp-required: yes';
const withScan = (...settings) => ({
  ...ci('pull_request', job('test')),
  ...named('Scan', 'pull_request', job('scan', ...settings)),
});
const files = ci('pull_request', job('test'));
const required = ['*'];
const says = 'this change takes the check `scan` away from pull requests';

export default {
  check: (after, before) => requiredCheckRemoved.check(after, { before }),
  fires: [
    {
      name: 'a job that is marked as required',
      before: withScan(marked),
      files,
      required,
      finds: [{ is: 'error', says: `${says}, and it is marked "bp-required: yes"`, at: 'scan:' }],
    },
    {
      name: 'a job without a directive',
      before: withScan(),
      files,
      required,
      finds: [{ is: 'warning', says, at: 'scan:' }],
    },
    {
      name: 'a job that the config lists',
      check: (after, before) => requiredCheckRemoved.check(after, { before, listed: ['Scan / scan (pull_request)'] }),
      before: withScan(),
      files,
      required,
      finds: [{ is: 'error', says: `${says}, and it is listed under "required" in .gitea/gates.yaml`, at: 'scan:' }],
    },
    {
      name: 'a job that now runs only after the merge',
      before: withScan(),
      files: { ...files, ...named('Scan', push('branches: [main]'), job('scan')) },
      required,
      finds: [{ is: 'warning', at: 'scan:', says }],
    },
  ],
  quiet: [
    { name: 'an exempt job', before: withScan('# bp-exempt: advice'), files, required },
    {
      name: 'a job that moves to another file',
      before: withScan(marked),
      files: ci('pull_request', job('test'), job('audit', steps('run: make scan'))),
      required,
    },
    { name: 'a job that gains a name', before: withScan(marked), files: withScan(marked, 'name: Security'), required },
    { name: 'a job that is not required', before: withScan(), files, required: contexts('test') },
    {
      name: 'a job that has a pattern of its own',
      before: withScan(marked),
      files,
      required: ['*', 'Scan / scan (pull_request)'],
    },
  ],
} satisfies Table;
