import { expect, test } from '@jest/globals';
import { runInTerminal } from '@molecule/gates-core/gate';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, gist, TEST } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { HOLE, holed, seed, testing, wedged } from './scene';

const envOf = (fake) => ({ GITEA_HOST: fake.url, GITEA_TOKEN: fake.token('root') });
const sweep = (fake, flags = {}, env = {}) =>
  runGate(gate, { flags: { org: 'acme', ...flags }, env: { ...envOf(fake), ...env } });

test('ends with one table, in which an unreadable repository stops no other', async () => {
  const fake = await startFakeGitea({ pageSize: 2 });
  seed(fake, { [CI]: wedged }, [TEST], 'acme/wedged');
  seed(fake, { [CI]: testing() }, [TEST], 'acme/closed');
  seed(fake, { [CI]: holed() }, [TEST], 'acme/holed');
  fake.createRepo('acme/sound', { files: { [CI]: testing() }, defaultBranch: 'trunk' }).protect('trunk', [TEST]);
  fake.createRepo('acme/empty');
  fake.createRepo('acme/old', { files: { [CI]: holed() }, archived: true });
  fake.failRequest(/acme\/closed\/branches/, '403', { always: true });

  const { output, report, exitCode } = await sweep(fake);
  expect(output).toContain(`
Repository   Branch  Verdict     Errors  Warnings  Wedges  Holes  Gates
acme/closed  main    unverified  0       0         0       0
acme/empty   main    empty       0       0         0       0
acme/holed   main    fail        1       0         0       1      none
acme/old     main    archived    0       0         0       0
acme/sound   trunk   pass        0       0         0       0      none
acme/wedged  main    fail        1       0         1       0      none

could not check: acme/closed: GET `);
  expect(output).toContain('2 errors. Audited 3 of 6 repositories of acme, for Gitea 1.24.7.');
  expect(report.findings).toMatchObject([{ repo: 'acme/holed', rule: HOLE }, { repo: 'acme/wedged' }]);
  expect(exitCode).toBe(1);
});

test("one repository's wrong config leaves the sweep unverified", async () => {
  const fake = await startFakeGitea();
  seed(fake, { [CI]: testing(), '.gitea/gates.yaml': 'requird: []' });
  seed(fake, { [CI]: testing() }, [TEST], 'acme/sound');
  const { output, exitCode } = await sweep(fake, { format: 'markdown' });
  expect(output).toContain('| acme/app | main | unverified | 0 | 0 | 0 | 0 |  |\n| acme/sound | main | pass |');
  expect(exitCode).toBe(3);
});

test('works on three repositories at a time, shows its progress, and says once what it could not check', async () => {
  const fake = await startFakeGitea({ version: '1.22.6' });
  for (let index = 0; index < 8; index++) seed(fake, { [CI]: testing() }, [TEST], `acme/app-${index}`);
  const steps = [];
  const underWay = [];
  const progress = (done, total) => {
    steps.push(`${done}/${total}`);
    underWay.push(new Set(fake.requests.flatMap(({ path }) => /app-\d/.exec(path)?.[0] ?? [])).size - done + 1);
  };
  const { report } = await runInTerminal(gate, { flags: { org: 'acme' }, env: envOf(fake), progress });
  expect(steps).toEqual(Array.from({ length: 9 }, (_, done) => `${done}/8`));
  expect(Math.max(...underWay)).toBe(3);
  expect(gist(report)).toEqual(['note undecided']);
});

test('shows what an upgrade changes in each repository', async () => {
  const fake = await startFakeGitea();
  seed(fake, { [CI]: testing({ name: "''" }) }, ['/ test (pull_request)']);
  const { report } = await sweep(fake, { 'upgrade-to': '1.27' });
  expect(report.findings).toContainEqual(
    expect.objectContaining({ repo: 'acme/app', rule: 'upgrade-changes-context' }),
  );
});

test('covers every protected branch, and shows a finding that several have once', async () => {
  const fake = await startFakeGitea({ pageSize: 2 });
  const repo = seed(fake, { [CI]: testing() });
  for (const branch of ['topic', 'release/2', 'release/1']) repo.commit({ [CI]: holed() }, { branch });
  repo.protect('release/*', [TEST]);
  seed(fake, { [CI]: holed() }, [TEST], 'acme/other');

  const { report, output } = await sweep(fake);
  const places = ['acme/app release/1', 'acme/app release/2', 'acme/other main'];
  expect(report.findings.map(({ repo, branch }) => `${repo} ${branch}`)).toEqual(places);
  expect(report.details.repositories.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'fail', 'fail']);
  expect(report.checked).toEqual({ repositories: 2, branches: 4 });
  expect(output.match(/^error\[|(?<=also in: )\S+ \S+/gm)).toEqual([
    'error[',
    'acme/app (release/2)',
    'acme/other (main)',
  ]);
  expect((await sweep(fake, { format: 'markdown' })).output.match(/^### error|^- Also in/gm)).toHaveLength(3);
  expect((await sweep(fake, { branch: 'main' })).report.details.repositories).toHaveLength(2);
});

test('a repository whose branches cannot be listed is no pass', async () => {
  const fake = await startFakeGitea();
  seed(fake, { [CI]: testing() });
  fake.failRequest(/branches\?/, '403', { always: true });
  const { exitCode, report } = await sweep(fake);
  expect([exitCode, report.details.repositories[0].verdict]).toEqual([3, 'unverified']);
});

test('shows which of our actions each repository uses, and at which version', async () => {
  const fake = await startFakeGitea();
  const using = (...actions) => ({
    [CI]: testing().replace(/{ run: [^}]*}/, actions.map((uses) => `{ uses: '${uses}' }`).join()),
  });
  seed(fake, using('molecule/check@v1.2.0', 'actions/checkout@v4', 'stranger/release-tag@v9'), [TEST], 'acme/a');
  seed(fake, using(`mirror/lint-pre-flip@${'a'.repeat(40)}`, 'mirror/release-tag@v2'), [TEST], 'acme/b');
  const { report, output } = await sweep(fake);
  expect(report.details.repositories[0].gates).toEqual([{ action: 'check', version: 'v1.2.0' }]);
  expect(output).toMatch(/^acme\/b .* lint-pre-flip@a{10}, release-tag@v2$/m);
});

test('an organisation in which the token sees nothing is no pass', async () => {
  const fake = await startFakeGitea();
  seed(fake, { [CI]: testing() }).access.set('outsider', 'none');
  const { exitCode, output } = await sweep(fake, { token: fake.token('outsider') });
  expect([exitCode, output]).toEqual([3, expect.stringContaining('acme has no repository that this token can see')]);
});
