import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { CI, gist, OTHER, TEST } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { check, ci, filtered, job, LINT, pullWith, renamed, typo } from './scene';

const loud = ({ report }) => gist(report).filter((finding) => !finding.startsWith('note'));
const rules = {
  '.gitea/gates.yaml': 'forbidden-patterns:\n  rules: [{ id: retired, message: drop it, text: retired }]\n',
};
const offline = { offline: true, 'gitea-version': '1.26.3', require: [LINT, TEST] };
const inTerminal = (dir, flags = {}) => runGate(gate, { dir, flags: { ...offline, ...flags } });
const write = ({ dir }, files) =>
  Object.entries<string>(files).forEach(([path, text]) => writeFileSync(join(dir, path), text));

describe('for a pull request', () => {
  test('it runs every gate, and asks for nothing twice', async () => {
    const pull = await pullWith({ ...renamed, 'a.txt': 'retired\n' }, { base: { ...ci(), ...rules } });
    const ending = await check(pull);
    expect(loud(ending)).toEqual(['error required-context-missing', 'error retired']);
    expect(ending.report.details).toMatchObject({ gates: { length: 5 } });
    const asked = pull.repo.gitea.requests.filter(({ method }) => method === 'GET').map(({ path }) => path);
    expect(asked).toEqual([...new Set(asked)]);
  });

  test('it finds a mask that is removed over a red run', async () => {
    const masked = ci({
      on: '[push, pull_request]',
      jobs: [job('lint'), job('test', { keys: ['continue-on-error: true'] })],
    });
    const pull = await pullWith(ci({ on: '[push, pull_request]' }), { base: masked });
    pull.repo.runJob(pull.baseSha, { context: 'CI / test (push)', result: 'failure' });
    expect(loud(await check(pull))).toEqual(['error flip-over-red-run']);
    expect(loud(await check(pull, { skip: 'lint-pre-flip' }))).toEqual([]);
  });

  test.each([
    ['adit', 'Did you mean "audit"?'],
    ['protection-audit, lint-required-no-paths lint-required-context-exists-in-bp,lint-pre-flip', 'leaves no gate'],
  ])('"skip: %s" is wrong usage', async (skip, words) => {
    const { exitCode, report } = await check(await pullWith(typo), { skip });
    expect({ exitCode, error: report.error }).toEqual({ exitCode: 2, error: expect.stringContaining(words) });
  });
});

test.each(['push', 'schedule'])('on a %s it audits the branch, and no old error is excused', async (event) => {
  const fake = await startFakeGitea({ version: '1.26.3' });
  const repo = fake.createRepo('acme/app', { files: { ...filtered, ...rules } });
  repo.protect('main', [LINT, TEST]);
  const ending = await runGateInJob(gate, repo, { event, inputs: { token: repo.jobToken(), comment: 'true' } });
  expect(loud(ending)).toEqual(['error required-path-filter']);
  expect(fake.writes).toEqual([]);
});

describe('in a terminal', () => {
  test('it judges edits that are not committed, and an edit can mend a commit', async () => {
    const git = tempRepo({ ...ci(), ...rules });
    expect(loud(await inTerminal(git.dir))).toEqual([]);
    write(git, renamed);
    expect(loud(await inTerminal(git.dir))).toEqual(['error required-context-missing']);
    git.commit(renamed, { branch: 'topic' });
    expect(loud(await inTerminal(git.dir))).toEqual(['error required-context-missing']);
    write(git, ci());
    expect(loud(await inTerminal(git.dir, { base: 'main' }))).toEqual([]);
    expect(loud(await inTerminal(git.dir, { base: 'main', head: 'HEAD' }))).toEqual(['error required-context-missing']);
    rmSync(join(git.dir, CI));
    expect(loud(await inTerminal(git.dir))).toEqual(['error required-context-missing']);
  });

  test('it sees new files, unless git ignores them or only tracked ones are asked for', async () => {
    const git = tempRepo({ ...ci(), ...rules, '.gitignore': '*.log\n', 'old.txt': 'retired\n' });
    write(git, { [OTHER]: ci({ name: 'New', jobs: [job('scan')] })[CI], 'a.txt': 'retired\n', 'a.log': 'retired\n' });
    git.git('mv', 'old.txt', 'moved.txt');
    expect(loud(await inTerminal(git.dir))).toEqual(['error directive-missing', 'error retired']);
    expect(loud(await inTerminal(git.dir, { 'tracked-only': true }))).toEqual([]);
  });

  test('what a merge brings from the target is not blamed on the change', async () => {
    const git = tempRepo(ci());
    git.commit({ 'a.txt': '' }, { branch: 'topic' });
    git.commit(filtered, { branch: 'main' });
    git.git('checkout', '--quiet', 'topic');
    git.git('merge', '--quiet', '--no-commit', 'main');
    expect(loud(await inTerminal(git.dir))).toEqual(['warning required-path-filter']);
  });

  test('commits that the server lacks are compared with a target that has moved on there', async () => {
    const git = tempRepo(ci());
    const repo = (await startFakeGitea({ version: '1.26.3' })).createRepo('acme/app');
    repo.mirror(git);
    repo.protect('main', [LINT, TEST]);
    repo.commit({ 'later.txt': '' });
    git.commit(typo, { branch: 'topic' });
    const ending = await runGate(gate, { dir: git.dir, env: repo.env() });
    expect(loud(ending)).toEqual(['error trigger-never-fires']);
    expect(ending.report.giteaVersion).toBe('1.26.3');
  });

  test('a folder without git is judged whole, and the JSON has the requirements', async () => {
    const { output } = await inTerminal(tempFolder({ ...filtered, ...rules, 'a.txt': 'retired\n' }), {
      format: 'json',
    });
    const report = JSON.parse(output);
    expect(loud({ report })).toEqual(['error required-path-filter', 'error retired']);
    expect(report.details.requirements).toMatchObject([LINT, TEST].map((pattern) => ({ pattern, status: 'wedge' })));
  });
});
