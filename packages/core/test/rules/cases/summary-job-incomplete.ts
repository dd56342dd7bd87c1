import { allRequired, chores, ci, contexts, insistsOn, job, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('gate');
const gated = (other, needs = ['test'], checks = insistsOn(...needs)) =>
  ci('pull_request', job('test'), other, job('gate', `needs: [${needs}]`, 'if: always()', checks));
const chained = (checks) =>
  ci('pull_request', job('lint'), job('test', 'needs: lint'), job('gate', 'needs: test', 'if: always()', checks));
const exempt = job('lint', '# bp-exempt: advice only');

export default {
  fires: [
    {
      name: 'a job that is left out',
      files: gated(job('lint')),
      required,
      fixed: { files: gated(job('lint'), ['test', 'lint']) },
      finds: [
        {
          is: 'error hole',
          at: 'lint:',
          says: '`lint` is missing from the `needs` of the required summary job `gate`',
          why: 'It is not required itself, so its failure does not stop a merge.',
          fix: 'add it to the `needs` of `gate` and check its result there, or mark it "# bp-exempt: <reason>"',
          witness: { failingJobs: ['lint'] },
        },
      ],
    },
    {
      name: 'a job after one that is in needs',
      files: gated(job('e2e', 'needs: test')),
      required,
      fixed: { files: gated(job('e2e', 'needs: test'), ['test', 'e2e']) },
      finds: [
        { is: 'error hole', at: 'e2e:', says: '`e2e` is missing from the `needs` of the required summary job `gate`' },
      ],
    },
    {
      name: 'our action, which then fails',
      files: gated(job('lint'), ['test'], allRequired()),
      required,
      fixed: { files: gated(exempt, ['test'], allRequired()) },
      finds: [
        {
          is: 'error wedge',
          at: 'gate:',
          says: 'the required job `gate` always fails, because its `needs` leave out `lint`',
          fix: 'add each to the `needs`, or mark it "# bp-exempt: <reason>"',
        },
      ],
    },
    {
      name: 'our action, which accepts the skip that follows from the failure',
      files: chained(allRequired('allow-skipped: test')),
      required,
      fixed: { files: chained(allRequired()) },
      finds: [
        {
          is: 'error wedge',
          at: 'gate:',
          says: 'the required job `gate` always fails, because its `needs` leave out `lint`',
        },
      ],
    },
    {
      name: 'a job that only comments',
      files: gated(job('coverage', steps('run: ./comment-on-pull'))),
      required,
      finds: [
        {
          is: 'warning',
          at: 'coverage:',
          says: '`coverage` is missing from the `needs` of the required summary job `gate`',
        },
      ],
    },
  ],
  quiet: [
    { name: 'our action, and a job whose failure skips one of its needs', files: chained(allRequired()), required },
    {
      name: 'a summary job for other branches',
      also: ['required-job-never-runs'],
      files: ci(
        'pull_request',
        job('test'),
        job('lint'),
        job('gate', 'needs: test', "if: always() && github.base_ref == 'stable'", insistsOn('test')),
      ),
      required: contexts('test', 'gate'),
    },
    { name: 'every job in needs', files: gated(job('lint'), ['test', 'lint']), required },
    { name: 'an exempt job', files: gated(exempt), required },
    { name: 'a job that is required itself', files: gated(job('lint')), required: contexts('lint', 'gate') },
    {
      name: 'a job that comes after the summary',
      also: ['job-gates-nothing'],
      files: gated(job('preview', 'needs: gate')),
      required,
    },
    {
      name: 'a job that pull requests skip',
      files: gated(job('deploy', "if: github.ref == 'refs/heads/main'")),
      required,
    },
    {
      name: 'a job that runs only after a failure',
      files: gated(job('notify', 'needs: test', 'if: failure()')),
      required,
    },
    {
      name: 'a job of another workflow',
      also: ['job-gates-nothing'],
      files: { ...gated(exempt), ...chores },
      required,
    },
    {
      name: 'an ordinary job with needs',
      also: ['job-gates-nothing', 'required-job-skipped'],
      files: ci('pull_request', job('lint'), job('test'), job('gate', 'needs: test')),
      required,
    },
  ],
} satisfies Table;
