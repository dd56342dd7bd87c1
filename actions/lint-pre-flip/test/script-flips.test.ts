import { describe, expect, test } from '@jest/globals';
import { check, ci, cleanLog, failingLog, logOf, mask, PULL, PUSH, scene } from './scene';

const checkout = { uses: 'actions/checkout@v4' };
const running = (step, job = {}) => ci({ ...job, steps: [checkout, typeof step === 'string' ? { run: step } : step] });
const change = (before, after, version = '1.27.0') =>
  scene({ before: running(before), after: running(after), version, private: false });

describe('a mask in a script', () => {
  test.each([
    ['make test || true', 'make test', 1],
    ['pytest -q || echo failed', 'pytest -v', 1],
    ['set +e\nmake test\necho done', 'make test\necho done', 1],
    ['if ! make test; then echo bad; fi', 'if ! make test; then echo bad; exit 1; fi', 1],
    [{ run: 'make test | tee log', shell: 'sh' }, { run: 'make test | tee log', shell: 'bash' }, 1],
    [{ name: 'Test', run: 'make test || true', ...mask }, { name: 'Test', run: 'make test' }, 1],
    ['make test || true', 'make test || echo failed', 0],
    ['make test || true', { run: 'make test', ...mask }, 0],
    ['make test || true', 'make lint', 0],
    ['rm pid || true\nmake test', 'rm pid\nmake test', 0],
    ['make test || make test', 'make test', 0],
    ['make test', 'make test || true', 0],
  ])('from %j to %j is %i flip', async (before, after, flips) => {
    const { pull } = await change(before, after);
    expect((await check(pull)).report.checked.flips).toBe(flips);
  });

  test('goes when the container does', async () => {
    const pipe = 'make test | tee log';
    const { pull } = await scene({ before: running(pipe, { container: 'alpine:3' }), after: running(pipe) });
    expect((await check(pull)).report.checked.flips).toBe(1);
  });
});

describe.each(['1.22.6', '1.27.0'])('the evidence on %s', (version) => {
  test.each([
    ['make test', failingLog, ['error flip-over-masked-failure']],
    ['make test', logOf('make: *** [Makefile:2: test] Error 1'), ['error flip-over-masked-failure']],
    ['make test', logOf('make: [Makefile:2: test] Error 1 (ignored)'), []],
    ['make test', cleanLog, []],
    ['./check.sh', cleanLog, ['warning flip-unproven']],
    ['make test > log 2>&1', cleanLog, ['warning flip-unproven']],
  ])('of %s, with the log %j', async (command, log, rules) => {
    const { repo, pull } = await change(`${command} || true`, command, version);
    repo.runJob('main', { context: PUSH, log });
    expect((await check(pull)).rules).toEqual(rules);
  });

  test('names the check, and is settled by a clean run on the head', async () => {
    const { repo, pull } = await change('./check.sh || true', './check.sh', version);
    repo.runJob('main', { context: PUSH, log: failingLog });
    expect((await check(pull)).output).toContain('loses the mask on `./check.sh`, but a green run hides its failure');
    repo.runJob(pull.sha, { context: PULL, log: cleanLog });
    expect((await check(pull)).rules).toEqual([]);
  });
});
