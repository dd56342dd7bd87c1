import { ci, contexts, insistsOn, job, steps } from '../sketch';
import type { Table } from '../table';

const gated = (condition) =>
  ci('pull_request', job('test'), job('gate', 'needs: test', `if: ${condition}`, insistsOn('test')));
const required = contexts('gate');
const stuck = (name, condition) => ({
  name,
  files: gated(condition),
  required,
  fixed: { files: gated('always()') },
  finds: [
    {
      on: '1.27',
      is: 'error wedge',
      at: 'if:',
      says: 'Gitea {version} never starts `gate`, because its `if` calls `cancelled()`',
      why: 'The server crashes on that call, and the required "CI / gate (pull_request)" stays pending for ever.',
      fix: 'take `cancelled()` out of the `if`: write `always()` in place of `!cancelled()`',
    },
  ],
});

export default {
  also: ['summary-job-lies'],
  fires: [
    stuck('!cancelled()', '${{ !cancelled() }}'),
    stuck('after always()', 'always() && !cancelled()'),
    {
      name: 'a notification for a failed or cancelled run',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('test'), job('notify', 'needs: test', 'if: failure() || cancelled()')),
      required: contexts('test'),
      fixed: { files: ci('pull_request', job('test'), job('notify', 'needs: test', 'if: failure()')) },
      finds: [
        {
          on: '1.27',
          is: 'warning',
          at: 'if:',
          says: 'Gitea {version} never starts `notify`, because its `if` calls `cancelled()`',
        },
      ],
    },
  ],
  quiet: [
    { name: 'always()', files: gated('always()'), required },
    {
      name: 'a call that is never reached',
      also: ['summary-job-lies'],
      files: gated('always() || cancelled()'),
      required,
    },
    {
      name: 'the word, not the function',
      also: ['summary-job-lies'],
      files: gated("always() && needs.test.result != 'cancelled'"),
      required,
    },
    { name: 'a job without needs', files: ci('pull_request', job('gate', 'if: ${{ !cancelled() }}')), required },
    {
      name: 'in a step',
      also: ['required-job-skipped'],
      files: ci(
        'pull_request',
        job('test'),
        job('gate', 'needs: test', steps('if: ${{ !cancelled() }}\nrun: make gate')),
      ),
      required,
    },
  ],
} satisfies Table;
