import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, gist, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { auditFolder, HOLE, holed, seed, wedged } from './scene';

const track = (repo, flags = {}, env = {}) =>
  runGate(gate, { flags: { issue: true, ...flags }, env: { ...repo.env(), ...env } });
const titleFor = (branch) => `The merge checks of ${branch} need attention`;

test('the issue is opened, edited only on change, and closed when clean', async () => {
  const fake = await startFakeGitea();
  const repo = seed(fake, { [CI]: workflow() });
  const after = async (files) => {
    repo.commit(files);
    const { report, exitCode } = await track(repo);
    return [report.lines, exitCode, fake.writes.length];
  };
  expect(await after({})).toEqual([[], 0, 0]);
  expect(await after({ [CI]: holed() })).toEqual([['Issue #1 was opened.'], 1, 1]);
  expect(repo.issues[0].body).toMatch(/required-job-skipped[^]*Witness: [^]*```mermaid/);
  expect(await after({ 'README.md': '' })).toEqual([['Issue #1 is up to date.'], 1, 1]);
  expect(await after({ [CI]: wedged })).toEqual([['Issue #1 was updated.'], 1, 2]);
  expect(await after({ [CI]: workflow() })).toEqual([['Issue #1 was closed.'], 0, 3]);
  expect(repo.issues).toMatchObject([{ title: titleFor('main'), state: 'closed' }]);
});

test('a dry run writes nothing', async () => {
  const fake = await startFakeGitea();
  const { report, exitCode } = await track(seed(fake, { [CI]: holed() }), { 'dry-run': true });
  expect([report.lines, exitCode, fake.writes]).toEqual([['An issue would be opened.'], 0, []]);
});

test('the findings are told even if the issue cannot be written', async () => {
  const fake = await startFakeGitea();
  fake.failRequest(/^POST/, '403');
  const { report } = await track(seed(fake, { [CI]: holed() }));
  expect([gist(report), report.unverified]).toEqual([[`error ${HOLE}`], [expect.stringContaining('403')]]);
});

test.each([
  ['push', 'main', {}, [['main', HOLE]]],
  ['schedule', 'main', {}, [['main', HOLE]]],
  ['push', 'release', {}, [['release', 'required-path-filter']]],
  ['schedule', 'main', { branch: 'release' }, [['release', 'required-path-filter']]],
  ['push', 'topic', { branch: 'main' }, [['main', HOLE]]],
  ['push', 'topic', {}, []],
])(
  "a %s on %s with %j writes a branch's issue from that branch's files alone",
  async (event, branch, inputs, issues) => {
    const repo = seed(await startFakeGitea(), { [CI]: holed() });
    for (const name of ['release', 'topic']) repo.commit({ [CI]: wedged }, { branch: name });
    repo.protect('release', [TEST]);
    const { report } = await runAction('protection-audit', {
      repo,
      event,
      branch,
      inputs: { issue: 'true', ...inputs },
    });
    expect(repo.issues).toMatchObject(
      issues.map(([name, rule]) => ({ title: titleFor(name), body: expect.stringContaining(rule) })),
    );
    expect(report).toMatchObject({ verdict: 'fail', giteaVersion: '1.24.7' });
  },
);

test("a clean branch leaves another's issue open", async () => {
  const repo = seed(await startFakeGitea(), { [CI]: holed() });
  repo.commit({ [CI]: workflow() }, { branch: 'main-2' });
  repo.protect('main-2', [TEST]);
  await track(repo);
  expect((await track(repo, { branch: 'main-2' })).exitCode).toBe(0);
  expect(repo.issues).toMatchObject([{ state: 'open' }]);
});

test('no name becomes a mention, a reference, a link or HTML in it', async () => {
  const repo = seed(await startFakeGitea(), { [CI]: workflow() });
  const branch = '@peer-->#1';
  repo.commit({}, { branch });
  repo.protect(branch, ['CI / @peer #1 <img> ![a](https://example.com) ```\n# b']);
  await track(repo, { branch });
  const [{ title, body }] = repo.issues;
  const [marker, ...rest] = body.split('\n');
  expect(marker).toBe('<!-- molecule-gates:v1 protection-audit %40peer%2D%2D%3E%231 -->');
  const prose = rest.join('\n').replace(/^```mermaid\n[^`]*```$|(?<!\\)`[^`\n]*`/gm, '');
  expect(title + prose).not.toMatch(/@peer|#1|<img|:\/\/|^# b|```/m);
});

test.each([
  [{}, 'This needs a server'],
  [{ org: 'acme' }, 'leave out "org" and "upgrade-to"'],
])('--issue offline with %j is wrong usage', async (flags, words) => {
  const { exitCode, output } = await auditFolder({ [CI]: holed() }, { issue: true, ...flags });
  expect([exitCode, output]).toEqual([2, expect.stringContaining(words)]);
});
