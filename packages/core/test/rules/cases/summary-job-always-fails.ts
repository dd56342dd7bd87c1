import { allRequired, ci, contexts, insistsOn, job, script, steps } from '../sketch';
import type { Table } from '../table';

const deploy = job('deploy', "if: github.ref == 'refs/heads/main'");
const gated = (checks, second = deploy) =>
  ci('pull_request', job('test'), second, job('gate', 'needs: [test, deploy]', 'if: always()', checks));
const required = contexts('gate');
const excusing = steps("if: needs.test.result != 'success' || needs.deploy.result == 'failure'\nrun: exit 1");
const eitherFails = "needs.test.result != 'success' || needs.deploy.result != 'success'";
const finds = [
  {
    is: 'error wedge',
    at: 'gate:',
    says: 'the required job `gate` always fails, because it waits for `deploy`, which a pull request skips',
  },
];

export default {
  fires: [
    {
      name: 'our action',
      files: gated(allRequired()),
      required,
      fixed: { files: gated(allRequired('allow-skipped: deploy')) },
      finds,
    },
    {
      name: 'a script that insists on success',
      files: gated(insistsOn('test', 'deploy')),
      required,
      fixed: { files: gated(excusing) },
      finds,
    },
    {
      name: "a step's if",
      files: gated(steps("if: needs.test.result != 'success' || needs.deploy.result != 'success'\nrun: exit 1")),
      required,
      fixed: { files: gated(excusing) },
      finds,
    },
    {
      name: 'an if that a block scalar makes text',
      also: ['if-always-true'],
      files: gated(steps(`run: exit 1\nif: |\n  \${{ ${eitherFails} }}`), job('deploy')),
      required,
      fixed: { files: gated(steps(`run: exit 1\nif: ${eitherFails}`), job('deploy')) },
      finds: [
        {
          is: 'error wedge',
          at: 'gate:',
          says: 'the required job `gate` always fails, even when every job that it needs succeeds',
          remedies: ['safe: write the `if` of the failing step without `${{ }}`'],
        },
      ],
    },
  ],
  quiet: [
    { name: 'a skip that the action allows', files: gated(allRequired('allow-skipped: deploy')), required },
    { name: 'a script that does not ask about the skipped job', files: gated(insistsOn('test')), required },
    {
      name: 'a script that only prints its result',
      files: gated(
        steps(script('echo "deploy: ${{ needs.deploy.result }}"', 'test ${{ needs.test.result }} = success')),
      ),
      required,
    },
    {
      name: 'a script that asks success of one job and no failure of the other',
      files: gated(
        steps(script('test ${{ needs.test.result }} = success', 'test ${{ needs.deploy.result }} != failure')),
      ),
      required,
    },
    {
      name: 'a script that accepts a skip',
      also: ['summary-job-lies'],
      files: gated(steps(script('case ${{ needs.deploy.result }} in success|skipped) ;; *) exit 1 ;; esac'))),
      required,
    },
    {
      name: 'a script that asks only on main',
      also: ['summary-job-lies'],
      files: gated(steps(script('[ "$GITHUB_REF_NAME" != main ] || [ ${{ needs.deploy.result }} = success ]'))),
      required,
    },
    {
      name: 'a script that takes the success of either job',
      files: gated(steps(script('[ ${{ needs.test.result }} = success ] || [ ${{ needs.deploy.result }} = success ]'))),
      required,
    },
    {
      name: 'a job that is skipped only sometimes',
      also: ['undecided'],
      files: gated(allRequired(), job('deploy', "if: vars.PREVIEW == 'on'")),
      required,
    },
  ],
} satisfies Table;
