import { ci, contexts, job } from '../sketch';
import type { Table } from '../table';

const byLeg = (shaky) =>
  ci(
    'pull_request',
    job(
      'unit',
      'continue-on-error: ${{ matrix.shaky }}',
      `strategy: { matrix: { include: [{ lang: stable, shaky: false }, { lang: nightly, shaky: ${shaky} }] } }`,
    ),
  );
const advisory = ci('pull_request', job('test'), job('audit', 'continue-on-error: true'));

export default {
  also: ['pattern-first-match', 'mask-untracked'],
  fires: [
    {
      name: 'one leg under a star',
      files: byLeg(true),
      required: ['*'],
      finds: [
        {
          is: 'warning',
          at: 'continue-on-error:',
          says: '`unit` (nightly, true) is allowed to fail, but its failure blocks the merge',
          why: 'On Gitea, `continue-on-error` on a job leaves its status red, and "*" requires that status.',
        },
      ],
    },
    {
      name: 'a whole job, where every check must pass',
      files: advisory,
      required: [],
      finds: [
        {
          is: 'warning',
          at: 'continue-on-error:',
          says: '`audit` is allowed to fail, but its failure blocks the merge',
        },
      ],
    },
  ],
  quiet: [
    { name: 'no leg may fail', also: ['mask-untracked'], on: '1.25..', files: byLeg(false), required: ['*'] },
    {
      name: 'the job is not required',
      also: ['job-gates-nothing', 'mask-untracked'],
      files: advisory,
      required: contexts('test'),
    },
    {
      name: 'the job is required by its name',
      also: ['mask-untracked'],
      files: advisory,
      required: contexts('test', 'audit'),
    },
  ],
} satisfies Table;
