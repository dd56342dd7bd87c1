import { describe, expect, test } from '@jest/globals';
import { endOfSteps } from '../../src/audit/analysis/end-of-steps';
import { audit } from '../../src/audit/audit';
import { analysisOf } from '../rules/table';

const [lint, unit] = ['lint', 'unit'].map((key) => `\${{ needs.${key}.result }}`);
const env = { LINT: lint, UNIT: unit, NEEDS: '${{ toJSON(needs) }}' };

/** The status of the required summary job with these steps. */
async function statusOf(...given) {
  const work = { 'runs-on': 'ubuntu-latest', steps: [{ run: 'make test' }] };
  const steps = given.map((step) => (typeof step === 'string' ? { run: step, env } : step));
  const jobs = { lint: work, unit: work, all: { ...work, needs: ['lint', 'unit'], if: 'always()', steps } };
  const files = { '.gitea/workflows/ci.yml': JSON.stringify({ name: 'CI', on: 'pull_request', jobs }, null, 2) };
  const { requirements } = audit(await analysisOf({ files, required: ['CI / all (pull_request)'] }, '1.26.3'));
  return requirements[0].status;
}

const allsGreen = (inputs, step = {}) => ({
  uses: 're-actors/alls-green@release/v1',
  with: { jobs: env.NEEDS, ...inputs },
  ...step,
});

describe('a summary script', () => {
  test.each([
    ['sound', '[ "$LINT" = success ] && [ "$UNIT" = success ]'],
    ['sound', `[[ "${lint}" == success && "${unit}" =~ ^(success|skipped)$ ]]`],
    ['sound', 'for r in $LINT $UNIT; do case $r in success|skipped) ;; *) exit 1 ;; esac; done'],
    ['sound', 'for r in "$LINT" "$UNIT"; do [ "$r" = success ] || failed=1; done\n[ -z "$failed" ]'],
    ['sound', 'for name in LINT UNIT; do [ "${!name}" = success ] || exit 1; done'],
    ['sound', 'declare -A r=([a]="$LINT" [b]="$UNIT")\nfor k in "${!r[@]}"; do test "${r[$k]}" = success; done'],
    ['sound', 'ok() { [ "${1#*:}" = success ] || n=$((n + 1)); }\nok "a:$LINT"; ok "b:$UNIT"\nexit "${n:-0}"'],
    ['sound', `echo "$NEEDS" | jq -e 'all(.[]; .result == "success")'`],
    ['sound', `jq --exit-status 'map(.result | IN("success", "skipped")) | all' <<< "$NEEDS"`],
    [
      'sound',
      `bad=$(echo "$NEEDS" | jq -r 'to_entries[] | select(.value.result != "success") | "\\(.key) failed"')\n[ -z "$bad" ]`,
    ],
    ['sound', `echo "$NEEDS" | jq -r '.[].result' | while read -r r; do [ "$r" = success ] || exit 1; done`],
    ['sound', `[ "$(echo "$NEEDS" | jq '[.[] | select(.result == "failure")] | length')" -eq 0 ]`],
    ['hole', 'if [ "$LINT" != success ] || [ "$UNIT" != success ]; then echo "failed"; fi'],
    ['hole', 'if [ "$LINT" != success ] && [ "$UNIT" != success ]; then exit 1; fi'],
    ['hole', '[ "$LINT" = success ] && [ "$UNIT" = success ]\necho done'],
    ['hole', '[ "$LINT"=success ]\n[ "$UNIT"=success ]'],
    ['hole', 'for r in $LINT $UNIT; do [ $r = success ]; failed=$?; done || true'],
    ['hole', 'set +e\ntest $LINT = success\ntest $UNIT = success'],
    ['hole', '! echo "$NEEDS" | grep -q failure\necho done'],
    ['hole', `echo "$NEEDS" | jq 'all(.result == "success")'`],
    [
      'hole',
      'failed=0\necho "$LINT $UNIT" | while read -r a b; do [ $a$b = successsuccess ] || failed=1; done\nexit $failed',
    ],
    ['wedge', '[ "$LINT" = succeeded ] && [ "$UNIT" = success ]'],
    ['wedge', 'for r in $LINT $UNIT; do [ $r != success ] && exit 1; done'],
    ['undecided', 'python3 ci/judge.py "$LINT" "$UNIT"'],
    ['undecided', `echo "$NEEDS" | jq -e 'reduce .[] as $job (true; . and $job.result == "success")'`],
  ])('is %s: %j', async (status, script) => {
    expect(await statusOf(script)).toBe(status);
  });

  test('under sh may not know double brackets', async () => {
    const run = 'if [[ $LINT != success || $UNIT != success ]]; then exit 1; fi';
    expect(await statusOf({ run, env, shell: 'sh' })).toBe('undecided');
  });

  test.each([
    ['sound', 'yes'],
    ['hole', 'true'],
  ])('is %s where a later step compares its output with %j', async (status, word) => {
    const run = 'if [ $LINT$UNIT != successsuccess ]; then echo bad=yes >> "$GITHUB_OUTPUT"; fi';
    const later = { if: `steps.look.outputs.bad == '${word}'`, run: 'exit 1' };
    expect(await statusOf({ id: 'look', run, env }, later)).toBe(status);
  });
});

describe('alls-green', () => {
  test.each([
    ['sound', allsGreen({})],
    ['sound', allsGreen({ 'allowed-failures': 'lint' })],
    ['sound', allsGreen({ 'allowed-skips': '["lint", "unit"]' })],
    ['sound', allsGreen({ 'allowed-skips': env.NEEDS })],
    ['hole', allsGreen({}, { 'continue-on-error': true })],
    ['hole', allsGreen({}, { if: 'failure()' })],
    ['wedge', allsGreen({ jobs: 'lint, unit' })],
  ])('is %s: %j', async (status, step) => {
    expect(await statusOf(step)).toBe(status);
  });
});

describe('the steps of a job, for a good pull request', () => {
  const scope = { github: { event: { label: { name: 'hold' } } }, secrets: { KEY: '' } };
  test.each([
    ['failure', { run: 'test -n "$KEY"', env: { KEY: '${{ secrets.KEY }}' } }],
    ['failure', { run: ': "${KEY:?is missing}"', env: { KEY: '${{ secrets.KEY }}' } }],
    ['failure', { run: 'exit 1', if: "github.event.label.name == 'hold'" }],
    ['success', { run: 'exit 1', if: "vars.HOLD == 'yes'" }],
    ['success', { run: 'test -n "$OTHER"' }],
    ['success', { run: 'if grep -q secret file; then exit 1; fi' }],
    ['success', { run: 'x=a\nwhile true; do x="$x $x"; echo $x >> log; done\nexit 1' }],
  ])('end in %s: %j', async (result, step) => {
    const text = JSON.stringify({ on: 'pull_request', jobs: { test: { 'runs-on': 'ubuntu-latest', steps: [step] } } });
    const [workflow] = (await analysisOf({ files: { '.gitea/workflows/ci.yml': text }, required: [] }, '1.27.0')).live;
    expect(endOfSteps({ job: workflow.jobs[0], workflow, scope }).result).toBe(result);
  });
});
