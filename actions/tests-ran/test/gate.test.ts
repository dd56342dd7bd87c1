import { symlinkSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { judge, judgeReal, real, reportsDir, rulesIn } from './scene';

const cart = 'example.com/shop/cart';
const db = 'example.com/shop/db';
const goFailures = [`test-failed ${cart}.TestTotals/two_items`, `test-failed ${cart}.TestTotals`];

test.each([
  // Passed, failed, skipped, suites.
  ['jest-passed.xml', [4, 0, 1, 2], []],
  ['jest-failed.xml', [3, 1, 1, 2], ['test-failed totals two items']],
  ['jest-none.xml', [0, 0, 0, 0], ['no-tests']],
  ['jest-skipped.xml', [0, 0, 3, 0], ['all-tests-skipped']],
  ['jest-broken.xml', [0, 2, 0, 1], Array(2).fill('test-failed Test suite failed to run.other/broken.test.js')],
  ['pytest-passed.xml', [3, 0, 2, 1], []],
  ['pytest-failed.xml', [2, 1, 2, 1], ['test-failed tests.test_cart.TestTotals.test_total[2]']],
  ['pytest-none.xml', [0, 0, 0, 0], ['no-tests']],
  ['pytest-skipped.xml', [0, 0, 2, 0], ['all-tests-skipped']],
  ['pytest-broken.xml', [0, 1, 0, 1], ['test-failed pytest.other.test_broken']],
  ['maven-{Cart,Db}Test.xml', [2, 0, 1, 1], []],
  ['maven-DbTest.xml', [0, 0, 1, 0], ['all-tests-skipped']],
  ['maven-FlakyTest.xml', [1, 0, 0, 1], []],
  ['maven-TaxTest.xml', [0, 2, 0, 1], ['test-failed shop.TaxTest.rounds', 'test-failed shop.TaxTest.loads']],
  ['gotestsum-passed.xml', [4, 0, 2, 1], []],
  ['gotestsum-failed.xml', [2, 2, 0, 1], goFailures],
  ['gotestsum-none.xml', [0, 0, 0, 0], ['no-tests']],
  ['gotestsum-skipped.xml', [0, 0, 2, 0], ['all-tests-skipped']],
  ['gotestsum-broken.xml', [4, 1, 0, 2], ['test-failed example.com/shop/broken.TestMain']],
  ['gotestsum-crashed.xml', [1, 1, 0, 1], ['test-failed example.com/shop/crash.TestExits']],
  ['go-passed.json', [4, 0, 2, 1], []],
  ['go-failed.json', [2, 2, 0, 1], goFailures],
  ['go-none.json', [0, 0, 0, 0], ['no-tests']],
  ['go-skipped.json', [0, 0, 2, 0], ['all-tests-skipped']],
  ['go-broken.json', [4, 0, 0, 1], ['test-failed example.com/shop/broken']],
  ['go-crashed.json', [1, 0, 0, 1], ['test-failed example.com/shop/crash']],
])('%s', async (name, [passed, failed, skipped, suites], rules) => {
  const { exitCode, report } = await judgeReal(name);
  expect([exitCode, rulesIn(report)]).toEqual([rules.length > 0 ? 1 : 0, rules]);
  expect(report.checked).toMatchObject({ passed, failed, skipped, suites, tests: passed + failed });
});

describe('what must have run', () => {
  const all = ['go-passed.json', 'pytest-passed.xml', 'maven-{Cart,Db}Test.xml'];

  test.each([
    [{ 'min-tests': '9', 'min-suites': '3' }, []],
    [{ 'min-tests': '10' }, ['too-few-tests']],
    [{ 'min-suites': '4' }, ['too-few-suites']],
    [{ 'expected-suites': [cart, 'pytest', 'tests.test_cart', '*.CartTest'] }, []],
    [{ 'expected-suites': [db, 'shop.Cart'] }, [`suite-missing ${db}`, 'suite-missing shop.Cart']],
  ])('%j', async (flags, rules) => {
    expect(rulesIn((await judgeReal(all, flags)).report)).toEqual(rules);
  });

  test('is counted by cases, whatever totals a file claims', async () => {
    const empty = await judge({ a: '<testsuite name="a" tests="90" failures="0"/>' });
    const failed = await judge({ a: '<testsuite failures="0"><testcase name="t"><failure/></testcase></testsuite>' });
    expect([rulesIn(empty.report), rulesIn(failed.report)]).toEqual([['no-tests'], ['test-failed t']]);
  });
});

describe('may-skip', () => {
  test.each([
    [[`${db} # no database`], []],
    [['TestSaves: no database', 'TestQueries/* # see: the wiki'], []],
    [[`${db}.TestSaves # no database`], [`unexpected-skip ${db}.TestQueries/by_id`]],
    [['* # any', 'TestAdds # it was slow'], ['unused-may-skip TestAdds']],
  ])('%j', async (entries, rules) => {
    expect(rulesIn((await judgeReal('go-passed.json', { 'may-skip': entries })).report)).toEqual(rules);
  });

  test.each(['TestSaves', 'TestSaves:', 'TestSaves # '])('refuses "%s", which has no reason', async (entry) => {
    const { exitCode, output } = await judgeReal('go-passed.json', { 'may-skip': [entry] });
    expect([exitCode, output]).toEqual([2, expect.stringContaining('"TestSaves" in "may-skip" has no reason')]);
  });

  test('does not excuse a run in which nothing ran', async () => {
    const { report } = await judgeReal('go-skipped.json', { 'may-skip': ['* # any'] });
    expect(rulesIn(report)).toEqual(['all-tests-skipped']);
  });

  test('takes the entry that a finding suggests', async () => {
    const odd = ['a: b # c', ' two&#10;lines ', 'x'.repeat(400)].map(
      (name) => `<testcase name="${name}"><skipped/></testcase>`,
    );
    const files = {
      a: real('jest-passed.xml'),
      b: real('pytest-passed.xml'),
      c: `<testsuite>${odd.join('')}</testsuite>`,
    };
    const { report } = await judge(files, { 'may-skip': ['test_saves # no database'] });
    const entries = report.findings.map(({ fix }) => /add "(.*)" to/.exec(fix)[1]);
    expect(entries).toHaveLength(5);
    expect((await judge(files, { 'may-skip': ['test_saves # no database', ...entries] })).exitCode).toBe(0);
  });
});

describe('reports', () => {
  const [good, bad] = [real('maven-CartTest.xml'), real('maven-TaxTest.xml')];
  const dir = tempFolder({
    'target/a.xml': good,
    'target/a.txt': 'Tests run: 2',
    '.out/[id].xml': good,
    'old/a.xml': bad,
    'node_modules/sample/a.xml': bad,
  });
  symlinkSync('a.xml', `${dir}/target/link.xml`);

  test.each([
    [['target'], 1, []],
    [['./target/*.xml', `${dir}/target/a.xml`], 1, []],
    [['.out/[id].xml'], 1, []],
    [['**/*.xml', '!old'], 2, []],
    [['build/*.xml'], 0, ['no-report build/*.xml']],
    [['target', 'junit.xml'], 1, ['no-report junit.xml']],
  ])('%j', async (reports, count, rules) => {
    const { report } = await runGate(gate, { dir, flags: { reports } });
    expect([report.checked.reports, rulesIn(report), report.unverified]).toEqual([count, rules, []]);
  });

  test('is required', async () => {
    expect((await runGate(gate, { dir })).exitCode).toBe(2);
  });
});

test('a long list of failures is cut short', async () => {
  const { report, output } = await judge({
    a: `<testsuite>${'<testcase name="t"><error/></testcase>'.repeat(70)}</testsuite>`,
  });
  expect([report.findings.length, output]).toEqual([50, expect.stringContaining('first 50 of 70 failures')]);
});

test('the action gives its counts, and asks the server nothing', async () => {
  const fake = await startFakeGitea();
  const pull = fake.createRepo('acme/app', { files: { a: 'a' } }).openPull({ files: { a: 'b' } });
  const inputs = { reports: 'jest-passed.xml\ngo-passed.json\n', 'may-skip': `db saves # slow\n${db} # no database\n` };
  const { exitCode, outputs } = await runAction('tests-ran', { pull, workspace: reportsDir, inputs });
  expect([exitCode, outputs.tests, outputs.skipped, fake.requests]).toEqual([0, '8', '3', []]);
});
