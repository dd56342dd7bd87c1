import { allRequired, ci, contexts, job, named, script, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('test');
const having = (...list) => ci('pull_request', job('test', steps(...list)));
const fixed = { files: having('run: make test') };
const says = 'required job `test` passes when `make test` fails';
const hole = (at, more = {}) => [{ is: 'warning hole', at, says, witness: { failingStep: 0 }, ...more }];
const inScript = 'the stand-in for `make` replaces only the start of a one-line script';
const behindSummary = (run) =>
  ci('pull_request', job('test', steps(run)), job('gate', 'needs: test', 'if: always()', allRequired()));
const called = (run) => ({
  ...ci('pull_request', job('checks', 'uses: ./.gitea/workflows/shared.yml')),
  ...named('Shared', 'workflow_call', job('test', steps(run))),
});
const testsRan = 'uses: molecule/tests-ran@v1\nwith: { reports: report.xml }';

// The spellings of masks, and of their sound twins, are in `test/shell/lost-failures.test.ts`.
export default {
  fires: [
    {
      name: '|| true',
      files: having('run: make test || true'),
      required,
      fixed,
      finds: hole('run:', { remedies: ['unsafe: remove `|| true`'] }),
    },
    {
      name: 'a pipe under sh',
      files: having('run: make test | tee log\nshell: sh'),
      required,
      fixed: { files: having('run: make test | tee log') },
      finds: hole('run:', {
        why: 'A pipe has the status of its last command, because `pipefail` is off. The step sets the shell `sh`, which starts without it.',
        remedies: ['unsafe: give the step `shell: bash`'],
      }),
    },
    {
      name: 'a pipe in a container',
      files: ci('pull_request', job('test', 'container: alpine:3', steps('run: make test | tee log'))),
      required,
      fixed,
      notLive: 'the live runner has no containers',
      finds: hole('run:', {
        why: 'A pipe has the status of its last command, because `pipefail` is off. Under `container:` the default shell is `sh`, which starts without it.',
        remedies: ['unsafe: start the script with `set -o pipefail`'],
      }),
    },
    {
      name: 'an && list that is not last',
      files: having('run: make test && echo passed; echo finished'),
      required,
      fixed: { files: having('run: make test && echo passed || exit 1; echo finished') },
      finds: hole('run:', { remedies: ['unsafe: end the list with `|| exit 1`'] }),
    },
    {
      name: 'a status that is saved and dropped',
      files: having('run: make test || status=$?; echo "$status"'),
      required,
      fixed: { files: having('run: make test || status=$?; exit "${status:-0}"') },
      finds: hole('run:'),
    },
    {
      name: 'set +e',
      files: having(script('set +e', 'make test', 'echo finished')),
      required,
      fixed,
      notLive: inScript,
      finds: hole('make test', { remedies: ['unsafe: write `set -e` in place of `set +e`'] }),
    },
    {
      name: 'behind a summary job',
      files: behindSummary('run: make test || true'),
      required: contexts('gate'),
      fixed: { files: behindSummary('run: make test') },
      finds: hole('run:', { says: 'job `test` passes when `make test` fails' }),
    },
    {
      name: 'in a called workflow',
      files: called('run: make test || true'),
      required: contexts('checks'),
      fixed: { files: called('run: make test') },
      finds: hole('run:', { says: 'called job `test` passes when `make test` fails' }),
    },
    {
      name: 'a linter before tests-ran',
      files: having('run: make lint || true', testsRan),
      required,
      fixed,
      notLive: 'it needs a report of tests',
      finds: hole('run:', { says: 'required job `test` passes when `make lint` fails' }),
    },
    {
      name: 'a command that may be no check',
      files: having('run: frobnicate --all || true', 'run: make test'),
      required,
      finds: [{ is: 'note', at: 'run:', says: 'required job `test` passes when `frobnicate --all` fails' }],
    },
  ],
  quiet: [
    { name: 'a pipe under the default shell', files: having('run: make test | tee log'), required },
    {
      name: 'a status that is saved and used',
      files: having(script('make test || status=$?', 'echo done', 'exit ${status:-0}')),
      required,
    },
    { name: 'a message before the exit', files: having(script('make test || { echo failed; exit 1; }')), required },
    { name: 'clean-up', files: having(script('rm stale.pid || true', 'make test')), required },
    { name: 'tests whose report tests-ran judges', files: having('run: make test || true', testsRan), required },
    { name: 'a second try in a later step', files: having('run: make test || true', 'run: make test'), required },
    {
      name: 'a step that pull requests skip',
      files: having('run: make test', "if: github.event_name == 'push'\nrun: make lint || true"),
      required,
    },
    {
      name: 'a mask that holds only for a push',
      files: having(script('if [ "$GITHUB_EVENT_NAME" = push ]; then make lint || true; fi', 'make test')),
      required,
    },
    {
      name: 'a waiver at the step',
      files: having(
        `${script('make test', 'make lint || true').replace('|', '| # gates-ignore: masked-command advice only')}`,
      ),
      required,
    },
    {
      name: 'a job that is not required',
      also: ['job-gates-nothing'],
      files: ci('pull_request', job('lint'), job('test', steps('run: make test || true'))),
      required: contexts('lint'),
    },
  ],
} satisfies Table;
