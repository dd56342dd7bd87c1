import { allRequired, ci, contexts, insistsOn, job, matrixJob, script, steps } from '../sketch';
import type { Table } from '../table';

const required = contexts('gate');
const gate = (checks, condition = 'always()', needs = '[lint, test]') =>
  job('gate', `needs: ${needs}`, `if: ${condition}`, checks);
const gated = (checks, condition = undefined, test = job('test')) =>
  ci('pull_request', job('lint'), test, gate(checks, condition));
const chained = (checks, needs = 'test') =>
  ci('pull_request', job('lint'), job('test', 'needs: lint'), gate(checks, 'always()', needs));
const both = insistsOn('lint', 'test');
const exitIf = (condition) => steps(`if: ${condition}\nrun: exit 1`);
const masked = job('test', 'continue-on-error: true # until #7');
const issues = { '#7': 'open' };

/** The fix is our action, around the same jobs. */
const lie = (name, files, names, why, { on = undefined, fixed = gated(allRequired()), witness = undefined } = {}) => ({
  name,
  files,
  required,
  issues,
  fixed: { files: fixed },
  finds: [
    {
      on,
      is: 'error hole',
      at: 'if:',
      says: `the required job \`gate\` passes when \`${names.replaceAll(' or ', '` or `')}\` fails`,
      why,
      witness,
      fix: 'give it "if: always()" and the one step "uses: molecule/all-required@v1" with "needs: ${{ toJSON(needs) }}"',
    },
  ],
});
const onlyAlways =
  'After a failure Gitea {version} runs a job only if its whole `if` is `always()`. This job is skipped, and a skipped job passes.';
const star = "Gitea's runners do not expand `needs.*`, so `needs.*.result` is always empty.";
const noStep = 'No step of it fails on that result.';
const honest = (name, files, on = undefined) => ({ name, files, required, on });

export default {
  also: ['job-never-finishes'],
  fires: [
    lie(
      'always() and an echo',
      gated(steps('run: echo done')),
      'lint or test',
      'It runs after a failure, and never looks at the results of its needs.',
    ),
    lie('results that are only printed', gated(steps(script("echo '${{ toJSON(needs) }}'"))), 'lint or test', noStep),
    lie(
      'a branch that only prints',
      gated(
        steps(
          script(
            'test ${{ needs.lint.result }} = success',
            'if [ ${{ needs.test.result }} != success ]; then echo bad; fi',
          ),
        ),
      ),
      'test',
      noStep,
    ),
    lie(
      'our action as a dry run',
      gated(allRequired('dry-run: true')),
      'lint or test',
      'The step that judges the results has `dry-run`, so it never fails.',
    ),
    lie('a result that is left out', gated(insistsOn('lint')), 'test', noStep),
    lie(
      'a result that is printed and not tested',
      gated(steps(script('echo "test: ${{ needs.test.result }}"', 'test ${{ needs.lint.result }} = success'))),
      'test',
      noStep,
    ),
    lie(
      'a variable that is printed and not tested',
      gated(
        steps(
          `env:\n  LINT: \${{ needs.lint.result }}\n  TEST: \${{ needs.test.result }}\n${script('echo "| test | $TEST |" >> "$GITHUB_STEP_SUMMARY"', '[ "$LINT" = success ]')}`,
        ),
      ),
      'test',
      noStep,
    ),
    lie(
      'a branch that prints and does not exit',
      gated(
        steps(
          script(
            'if [ ${{ needs.lint.result }} != success ] || [ ${{ needs.test.result }} != success ]; then',
            '  echo "::error::a job failed"',
            'fi',
          ),
        ),
      ),
      'lint or test',
      noStep,
    ),
    lie("needs.*.result in a step's if", gated(exitIf("contains(needs.*.result, 'failure')")), 'lint or test', star),
    lie(
      'needs.*.result in a script',
      gated(steps(script("if ${{ contains(needs.*.result, 'failure') }}; then exit 1; fi"))),
      'lint or test',
      star,
    ),
    lie(
      'failure() in a step, which tells of steps',
      gated(exitIf('failure()')),
      'lint or test',
      'It runs after a failure, and never looks at the results of its needs.',
    ),
    lie(
      '&& where || is meant',
      gated(exitIf("needs.lint.result == 'failure' && needs.test.result == 'failure'")),
      'lint or test',
      noStep,
    ),
    lie('!cancelled()', gated(both, '${{ !cancelled() }}'), 'lint or test', onlyAlways, { on: '1.22' }),
    lie(
      'always() and more',
      gated(both, "always() && github.event_name == 'pull_request'"),
      'lint or test',
      onlyAlways,
      { on: '1.22' },
    ),
    lie('a job that runs only to fail', gated(steps('run: exit 1'), 'failure()'), 'lint or test', onlyAlways, {
      on: '1.22',
    }),
    lie(
      'a failure that shows only as a skip',
      chained(exitIf("needs.test.result == 'failure'")),
      'lint',
      'The jobs between them are skipped, and it does not fail on a skipped need.',
      { fixed: chained(allRequired(), '[lint, test]') },
    ),
    lie(
      'a matrix',
      gated(both, 'always()', matrixJob('test')),
      'test',
      'Gitea {version} reports only the last leg of a matrix as `needs.test.result`.',
      { on: '1.22', fixed: gated(allRequired(), 'always()', matrixJob('test')), witness: { failingLeg: '(linux)' } },
    ),
    lie(
      'continue-on-error',
      gated(both, 'always()', masked),
      'test',
      'Gitea {version} reports `test` as a success, because it has `continue-on-error`.',
      { on: '1.27..', fixed: gated(allRequired(), 'always()', masked) },
    ),
    {
      name: 'a job with checks of its own',
      files: ci('pull_request', job('lint'), job('gate', 'needs: lint', 'if: always()')),
      required,
      fixed: { required: contexts('lint', 'gate') },
      finds: [
        {
          is: 'warning hole',
          at: 'if:',
          says: 'the required job `gate` passes when `lint` fails',
          fix: 'require `lint` too',
        },
      ],
    },
  ],
  quiet: [
    honest('test for each result', gated(both)),
    honest('always() in braces', gated(both, '${{ always() }}')),
    honest(
      'if, echo and exit',
      gated(
        steps(
          script(
            'if [[ "${{ needs.lint.result }}" != "success" || "${{ needs.test.result }}" != "success" ]]; then',
            '  echo "a job failed"',
            '  exit 1',
            'fi',
          ),
        ),
      ),
    ),
    honest(
      'a test that exits in braces',
      gated(
        steps(script('[ ${{ needs.lint.result }}${{ needs.test.result }} = successsuccess ] || { echo red; exit 1; }')),
      ),
    ),
    honest(
      'a loop over results in the environment',
      gated(
        steps(
          `env:\n  RESULTS: \${{ needs.lint.result }} \${{ needs.test.result }}\n${script('for result in $RESULTS; do', '  [ "$result" = success ]', 'done')}`,
        ),
      ),
    ),
    {
      ...honest(
        'a script of the repository',
        gated(steps('uses: actions/checkout@v4', 'env:\n  NEEDS: ${{ toJSON(needs) }}\nrun: node ci/judge.js')),
      ),
      also: ['undecided'],
    },
    honest(
      'toJSON(needs) and jq',
      gated(steps(script("echo '${{ toJSON(needs) }}' | jq -e 'all(.result == \"success\")'"))),
    ),
    honest(
      'toJSON(needs) through a file',
      gated(
        steps(script("echo '${{ toJSON(needs) }}' > needs.json", 'jq -e \'all(.result == "success")\' needs.json')),
      ),
    ),
    {
      ...honest(
        'toJSON(needs) through a file, in two steps',
        gated(steps(script("echo '${{ toJSON(needs) }}' > needs.json"), 'run: python3 ci/judge.py needs.json')),
      ),
      also: ['undecided'],
    },
    honest(
      'toJSON(needs) and grep',
      gated(steps(script("if echo '${{ toJSON(needs) }}' | grep -qE 'failure|cancelled'; then exit 1; fi"))),
    ),
    honest("a step's if", gated(exitIf("needs.lint.result != 'success' || needs.test.result != 'success'"))),
    honest(
      'a message, then exit',
      gated(
        steps(
          `if: needs.lint.result != 'success' || needs.test.result != 'success'\n${script('echo "a job failed"', 'exit 1')}`,
        ),
      ),
    ),
    honest(
      'brackets for the key',
      gated(exitIf("needs['lint'].result == 'failure' || needs['test'].result == 'failure'")),
    ),
    honest("toJSON(needs) in a step's if", gated(exitIf("contains(toJSON(needs), 'failure')"))),
    honest(
      "another project's action",
      gated(steps('uses: re-actors/alls-green@release/v1\nwith:\n  jobs: ${{ toJSON(needs) }}')),
    ),
    {
      ...honest(
        'the one leg that is allowed to fail',
        gated(
          both,
          'always()',
          job(
            'test',
            'continue-on-error: ${{ matrix.shaky }} # until #7',
            'strategy: { matrix: { shaky: [false, true] } }',
          ),
        ),
        '1.27..',
      ),
      issues,
    },
    honest('a chain whose skip fails it', chained(insistsOn('test'))),
    honest('our action', gated(allRequired())),
    honest('our action, with a matrix', gated(allRequired(), 'always()', matrixJob('test'))),
    {
      ...honest('our action, with continue-on-error', gated(allRequired(), 'always()', masked)),
      also: ['mask-untracked'],
    },
    honest('our action, with a failure that it allows', gated(allRequired('allow-failed: test'))),
    {
      name: 'needs that are required themselves',
      files: gated(steps('run: echo done')),
      required: contexts('lint', 'test', 'gate'),
    },
  ],
} satisfies Table;
