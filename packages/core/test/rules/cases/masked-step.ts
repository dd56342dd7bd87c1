import { allRequired, ci, contexts, job, named, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const lenient = 'id: unit\nrun: make test\ncontinue-on-error: true';
const having = (...list) => ci('pull_request', job('test', steps('run: make test', ...list)));
const behindSummary = (step) =>
  ci('pull_request', job('test', steps(step)), job('gate', 'needs: test', 'if: always()', allRequired()));
const called = (step) => ({
  ...ci('pull_request', job('checks', 'uses: ./.gitea/workflows/shared.yml')),
  ...named('Shared', 'workflow_call', job('test', steps(step))),
});
const fixed = { files: having('run: make test') };
const finds = [
  {
    is: 'warning hole',
    at: 'continue-on-error:',
    says: 'the required job `test` passes when its step "unit" fails',
    why: 'The step has `continue-on-error`, and nothing reads its outcome.',
    fix: 'remove `continue-on-error`, or give the step an `id` and check `steps.<id>.outcome`',
    witness: { failingJobs: ['test'], failingStep: 1 },
  },
];

export default {
  fires: [
    { name: 'an outcome that nothing reads', files: having(lenient), required, fixed, finds },
    {
      name: 'the conclusion, which is always success',
      files: having(lenient, "if: steps.unit.conclusion == 'failure'\nrun: exit 1"),
      required,
      fixed,
      finds,
    },
    {
      name: 'behind a summary job',
      files: behindSummary(lenient),
      required: contexts('gate'),
      fixed: { files: behindSummary('run: make test') },
      finds: [
        {
          is: 'warning hole',
          at: 'continue-on-error:',
          says: 'the needed job `test` passes when its step "unit" fails',
        },
      ],
    },
    {
      name: 'in a called workflow',
      files: called(lenient),
      required: contexts('checks'),
      fixed: { files: called('run: make test') },
      finds: [
        {
          is: 'warning hole',
          at: 'continue-on-error:',
          says: 'the called job `test` passes when its step "unit" fails',
        },
      ],
    },
  ],
  quiet: [
    {
      name: 'an upload',
      also: ['mask-untracked'],
      files: having('uses: actions/upload-artifact@v3\ncontinue-on-error: true'),
      required,
    },
    {
      name: 'tests whose report tests-ran judges',
      also: ['mask-untracked'],
      files: having(lenient, 'uses: molecule/tests-ran@v1\nwith: { reports: report.xml }'),
      required,
    },
    {
      name: "an outcome in a later step's if",
      files: having(lenient, "if: steps.unit.outcome == 'failure'\nrun: exit 1"),
      required,
    },
    {
      name: 'an outcome in a later script',
      files: having(lenient, 'run: test ${{ steps.unit.outcome }} = success'),
      required,
    },
    {
      name: 'an outcome that the job puts out',
      files: ci('pull_request', job('test', 'outputs:\n  unit: ${{ steps.unit.outcome }}', steps(lenient))),
      required,
    },
    { name: 'continue-on-error: false', files: having('run: make test\ncontinue-on-error: false'), required },
    {
      name: 'a job that is not required',
      also: ['job-gates-nothing', 'mask-untracked'],
      files: ci('pull_request', job('lint'), job('test', steps(lenient))),
      required: contexts('lint'),
    },
    {
      name: 'on the job, where it hides nothing',
      also: ['mask-untracked'],
      files: ci('pull_request', job('test', 'continue-on-error: true')),
      required,
    },
  ],
} satisfies Table;
