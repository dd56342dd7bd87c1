import { Readable } from 'node:stream';
import { describe, expect, test } from '@jest/globals';
import { forEachLogLine } from '@molecule/gates-core/gitea';
import { readWorkflow, type Workflow } from '@molecule/gates-core/model';
import { resolveProfile } from '@molecule/gates-core/profile';
import { recordedLog, recordedVersions } from '@molecule/gates-testkit/recordings';
import fc from 'fast-check';
import { LogScanner } from '../src/log/log-scanner';
import { judgeRun } from '../src/runs/judge-run';
import { ci, CI, logOf, mask } from './scene';

const { profile } = resolveProfile('1.27.0');

/** What a log says of the job, and then of each of its steps. */
function judge(log: string, steps: object[] = [{ run: 'make' }], isGreen = true) {
  const workflow = readWorkflow(CI, Buffer.from(ci({ steps })), profile) as Workflow;
  const job = workflow.jobs[0]!;
  const scanner = new LogScanner(job.steps, isGreen, ['[BOOM]']);
  for (const line of log.split('\n')) scanner.read(line);
  const observed = { isGreen, steps: [], log: scanner.signs() };
  const [ofJob, ...ofSteps] = [undefined, ...job.steps].map((step) => judgeRun({ workflow, job, step }, observed));
  return { ...ofJob!, steps: ofSteps.map(({ outcome }) => outcome) };
}

const script = (...lines: string[]) => [`::group::Run ${lines[0]}`, ...lines, 'shell: bash -e {0}', '::endgroup::'];
const exited = '##[error]Process completed with exit code 1.';

describe.each(recordedVersions)('the real logs of %s', (version) => {
  test.each([
    ['passes', 'clean'],
    ['marker-only-in-script', 'clean'],
    ['step-masked', 'masked'],
    ['shell-masked', 'masked'],
    ['prints-error-and-passes', 'masked'],
  ])('%s is %s', (job, outcome) => {
    expect(judge(recordedLog(version, job)).outcome).toBe(outcome);
  });

  test('put a failure on its own step', () => {
    const steps = [
      { name: 'Before', run: 'echo before', ...mask },
      { name: 'Test', run: 'echo testing; exit 7', ...mask },
      { name: 'After', run: 'echo after', ...mask },
    ];
    expect(judge(recordedLog(version, 'later-step-masked'), steps).steps).toEqual(['clean', 'masked', 'clean']);
  });
});

describe('a line of output', () => {
  test.each([
    '    --- FAIL: TestThing/sub (0.00s)',
    'app-1  | --- FAIL: TestThing',
    'FAIL',
    'FAIL\texample.com/pkg\t0.01s',
    '\u001b[0m\u001b[7m\u001b[1m\u001b[31m FAIL \u001b[39m src/a.test.js',
    'downloading 99%\rFAIL src/a.test.js',
    '::error file=a.js,line=2::placed',
    'Tests:       1 failed, 2 passed, 3 total',
    '  ● sums › adds',
    'FAILED tests/test_a.py::test_one - assert 1 == 2',
    'tests/test_a.py::test_one FAILED                    [ 50%]',
    '========= 1 failed, 2 passed in 0.12s =========',
    '2 passed, 1 error in 0.12s',
    'test tests::adds ... FAILED',
    'test result: FAILED. 1 passed; 1 failed; 0 ignored',
    "exitcode '1': failure",
    'it went [BOOM] here',
  ])('%j is a failure', (line) => {
    expect(judge(logOf(line)).outcome).toBe('masked');
  });

  test.each([
    'FAILOVER is enabled',
    'FAIL_FAST=1',
    'PASS src/FAIL.test.js',
    'Tests:       0 failed, 3 passed',
    '  ● Console',
    '  ✓ prints ::error:: for bad input',
    '========= 2 passed, 1 xfailed in 0.12s =========',
    'test result: ok. 2 passed; 0 failed; 0 ignored',
    "thread 'tests::refuses' panicked at src/lib.rs:4:5:",
    '::warning::careful',
    '##[error]Error while stop job container: gone',
    'B O M',
  ])('%j is none', (line) => {
    expect(judge(logOf(line)).outcome).toBe('clean');
  });

  test('is quoted up to 5 times 240 characters, with room for the failed step', () => {
    const lines = [1, 2, 3, 4, 5, 6].map((number) => `FAIL ${number} ${'x'.repeat(300)}`);
    const { quote = [] } = judge(logOf(...lines, '  ❌  Failure - Main make'));
    expect(quote.map((line) => line.length)).toEqual([240, 240, 240, 240, 22]);
    expect(quote.at(-1)).toBe('❌  Failure - Main make');
  });
});

describe('runner 3', () => {
  const steps = [
    { run: 'set -e\nmake a' },
    { run: 'set -e\nmake ${{ matrix.b }}' },
    { uses: 'acme/scan@v1' },
    { run: 'make' },
  ];
  const action = ['::group::Run acme/scan@v1', 'with:', '  text: --- FAIL', '    ::error::'];
  test.each([
    ['scripts with one first line', [...script('set -e', 'make b'), 'FAIL b'], [1]],
    ["an action's inputs", [...action, 'fine', '::endgroup::'], []],
    ["an action's output, inside its group", [...action, 'FAIL x', '::endgroup::'], [2]],
    ['a composite action', [...action, ...script('make'), exited, '::endgroup::', exited, ...script('make')], [2]],
    ["a script's own group", [...script('set -e', 'make a'), '::group::Run tests', 'FAIL a', '::endgroup::'], [0]],
    ['a group left open', [...script('set -e', 'make a'), '::group::Run tests', ...script('make'), exited], [3]],
    ['a here-document', script('cat <<EOF', 'FAIL', '##[error]no', 'EOF'), []],
    ['a secret in a script', [...script('set -e', '*** a'), exited], [0]],
  ])('%s', (_, lines, failed) => {
    const judged = judge(logOf(...lines), steps);
    expect(judged.steps).toEqual(steps.map((_, index) => (failed.includes(index as never) ? 'masked' : 'clean')));
    expect(judged.outcome).toBe(failed.length > 0 ? 'masked' : 'clean');
  });
});

describe('runner 0.2.12', () => {
  const failure = (label: string) => `  ❌  Failure - Main ${label}`;
  const [masked, plain] = [
    { name: 'Test', run: 'make', ...mask },
    { name: 'Test', run: 'make' },
  ];
  const lint = { name: 'Lint', run: 'lint' };
  test.each([
    [
      'an unnamed script',
      [
        { run: 'a\nb\n', ...mask },
        { run: 'a\nc\n', ...mask },
      ],
      [failure('a\\nc')],
      ['clean', 'masked'],
    ],
    [
      'a name that begins another',
      [masked, { ...masked, name: 'Test all' }],
      [failure('Test all')],
      ['clean', 'masked'],
    ],
    [
      'an expression in a name',
      [{ ...masked, name: 'On ${{ matrix.os }}' }, lint],
      [failure('On mac')],
      ['masked', 'clean'],
    ],
    ['namesakes, one masked', [plain, masked], [failure('Test')], ['clean', 'masked']],
    ['masked namesakes, one failing', [masked, masked], [failure('Test')], ['unattributed', 'unattributed']],
    ['masked namesakes, both failing', [masked, masked], [failure('Test'), failure('Test')], ['masked', 'masked']],
    ["another step's output", [masked, { ...lint, ...mask }], ['FAIL x', failure('Lint')], ['clean', 'masked']],
    ['output of no known step', [lint, masked], ['FAIL x'], ['unattributed', 'unattributed']],
    ['output of the only step', [masked], ['FAIL x'], ['masked']],
  ])('%s', (_, steps, lines, outcomes) => {
    expect(judge(logOf(...lines), steps).steps).toEqual(outcomes);
  });

  test('a red run counts against the step that failed, under Docker too', () => {
    const log = logOf(failure('Lint'), "exitcode '1': failure");
    expect(judge(log, [masked, lint, { ...masked, name: 'Later' }], false).steps).toEqual(['clean', 'red', 'idle']);
  });

  test("this gate's verdict is no failure of the job that runs it", () => {
    const steps = [{ uses: 'molecule/lint-pre-flip@v1', ...mask }, lint];
    const lines = ['::error title=workflow-ignored::bad', failure('molecule/lint-pre-flip@v1')];
    expect(judge(logOf(...lines), steps)).toEqual({ outcome: 'clean', steps: ['clean', 'clean'] });
  });
});

describe('any log', () => {
  const linesOf = async (chunks: Uint8Array[]) => {
    const lines: string[] = [];
    await forEachLogLine(Readable.from(chunks), (line) => lines.push(line));
    return lines;
  };

  test('is judged without an exception', () => {
    const words = fc.constantFrom(
      ...script('make'),
      'with:',
      '  ❌  Failure - Main ',
      exited,
      '***',
      '\u001b[',
      '\n',
      '\r',
    );
    const logs = fc.array(fc.oneof(words, fc.string({ unit: 'binary' })), { maxLength: 30 });
    const steps = [{ run: 'make' }, { name: '${{ x', uses: 'a/b@v1' }];
    fc.assert(
      fc.property(logs, (parts) => ['clean', 'masked'].includes(judge(parts.join('\n'), steps).outcome)),
      { seed: 1 },
    );
  });

  test('gives the same lines wherever the network cuts it', async () => {
    const lines = fc.array(
      fc.string({ unit: 'grapheme' }).map((text) => `Z ${text}`),
      { minLength: 1 },
    );
    const property = fc.asyncProperty(lines, fc.nat(), async (written, place) => {
      const bytes = Buffer.from(written.join('\n'));
      const cut = place % bytes.length;
      expect(await linesOf([bytes.subarray(0, cut), bytes.subarray(cut)])).toEqual(written);
    });
    await fc.assert(property, { seed: 1 });
  });

  test('is read on after a line without end', async () => {
    const lines = await linesOf([...Array(40).fill(Buffer.alloc(65536, 'x')), Buffer.from('\nFAIL')]);
    expect(lines.map(({ length }) => length)).toEqual([65 * 1024, 4]);
  });
});
