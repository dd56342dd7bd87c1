import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';

const files = { 'README.md': 'hello\n', 'src/app.js': 'a\n', 'docs/deep/page.md': 'a\n' };

const inJob = (repo, { inputs, ...options }) =>
  runGateInJob(gate, repo, { ...options, inputs: { token: repo.jobToken(), ...inputs } });

async function pullWith(change, version = '1.24.7') {
  const fake = await startFakeGitea({ version });
  const repo = fake.createRepo('acme/app', { files });
  return { fake, repo, pull: repo.openPull({ files: change }) };
}

test.each([
  [{ paths: 'src/**' }, { 'src/deep/new.js': 'b' }, true],
  [{ paths: 'src/**' }, { 'README.md': 'b' }, false],
  [{ paths: 'src/**' }, { 'src/app.js': null, 'lib/app.js': 'a\n' }, true],
  [{ paths: '!src/**' }, { 'README.md': 'b' }, false],
  [{ 'paths-ignore': 'docs/**' }, { 'docs/deep/page.md': 'b' }, false],
  [{ 'paths-ignore': 'docs/**' }, { 'docs/deep/page.md': 'b', 'README.md': 'b' }, true],
  [{ paths: 'src/**', 'paths-ignore': '**.js' }, { 'src/app.js': 'b' }, false],
])('%j and the change %j', async (inputs, change, changed) => {
  const { repo, pull } = await pullWith(change);
  const { exitCode, report } = await inJob(repo, { pull, inputs });
  expect({ exitCode, ...report.details }).toEqual({ exitCode: 0, changed });
  expect(report.findings).toEqual([]);
});

test('what the target gained after the branch left it is no change of the pull request', async () => {
  const { repo, pull } = await pullWith({ 'README.md': 'b' });
  repo.commit({ 'src/app.js': 'b' });
  expect((await inJob(repo, { pull, inputs: { paths: 'src/**' } })).report.details.changed).toBe(false);
});

test('the steps run for any other event, without a request', async () => {
  const { fake, repo } = await pullWith({ 'README.md': 'b' });
  const { report } = await inJob(repo, { event: 'push', inputs: { paths: 'none' } });
  expect([report.details.changed, fake.requests]).toEqual([true, []]);
});

test('the steps run if the change cannot be read, and a terminal says that it cannot tell', async () => {
  const { fake, repo, pull } = await pullWith({ 'README.md': 'b' });
  fake.failRequest(/git\/trees/, '500', { always: true });
  const env = { GATES_RETRY_DELAY: '0' };
  expect(await inJob(repo, { pull, inputs: { paths: 'src/**' }, env })).toMatchObject({
    exitCode: 0,
    report: { details: { changed: true }, findings: [{ rule: 'change-unknown' }] },
  });
  const inTerminal = await runGate(gate, { flags: { pull: '1', paths: ['src/**'] }, env: { ...repo.env(), ...env } });
  expect(inTerminal.exitCode).toBe(3);
});

test('in a checkout, a new mode is a change', async () => {
  const git = tempRepo(files);
  git.git('checkout', '-q', '-b', 'topic');
  git.git('update-index', '--chmod=+x', 'src/app.js');
  git.git('commit', '-q', '-m', 'Make it a program');
  const { report } = await runGate(gate, { dir: git.dir, flags: { offline: true, base: 'main', paths: ['src/**'] } });
  expect(report.details.changed).toBe(true);
});

test.each([
  [{}, 'Give "paths" or "paths-ignore"'],
  [{ paths: 'src/[' }, 'The pattern "src/[" under "paths" does not compile'],
])('the inputs %j are wrong usage', async (inputs, message) => {
  const { repo, pull } = await pullWith({ 'README.md': 'b' });
  const { exitCode, report } = await inJob(repo, { pull, inputs });
  expect([exitCode, report.error]).toEqual([2, expect.stringContaining(message)]);
});
