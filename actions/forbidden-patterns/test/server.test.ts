import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runAction } from '@molecule/gates-testkit/run/action';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { configOf, oldPath, placesIn, secret, token } from './scene';

const files = { ...configOf([oldPath, token]), 'app.go': 'old/lib\n' };
const edit = { 'app.go': `old/lib\nold/lib ${secret}\n` };
const found = ['old-path app.go:2', 'token app.go:2'];

test.each(['1.22.6', '1.27.0'])('the action judges a pull request on %s with no checkout', async (version) => {
  const fake = await startFakeGitea({ version });
  const pull = fake.createRepo('acme/app', { files }).openPull({ files: edit });
  const { exitCode, report, stdout, stderr, summary, outputs } = await runAction('forbidden-patterns', { pull });
  expect([exitCode, placesIn(report), fake.writes]).toEqual([1, found, []]);
  expect(stdout).toContain('::error title=token,file=app.go,line=2::no tokens');
  expect(JSON.stringify([stdout, stderr, summary, outputs])).not.toContain(secret);
});

test('the action judges every file of the first push, and what a later one adds', async () => {
  const repo = (await startFakeGitea()).createRepo('acme/app', { files });
  expect(placesIn((await runAction('forbidden-patterns', { repo })).report)).toEqual(['old-path app.go:1']);
  repo.commit({ ...edit, ...configOf([token]) });
  expect(placesIn((await runAction('forbidden-patterns', { repo })).report)).toEqual(found);
});

test("scope: all reads a pull request's files by the target's rules", async () => {
  const repo = (await startFakeGitea()).createRepo('acme/app', { files });
  repo.openPull({ files: { ...edit, ...configOf([token]) } });
  const { report } = await runGate(gate, { flags: { pull: '1', scope: 'all' }, env: repo.env() });
  expect(placesIn(report).sort()).toEqual(['old-path app.go:1', ...found]);
});
