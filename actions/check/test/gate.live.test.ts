import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { publishCheckout } from '@molecule/gates-testkit/live/checkout-action';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, TEST } from '@molecule/gates-testkit/sample-workflow';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { gate } from '../src/gate';
import { ci, job } from './scene';

const GATES = '.gitea/workflows/gates.yml';
const GATE = 'gates / check (pull_request)';
const [pasted = ''] = readmeExamples('check');
const tests = (key, on = 'pull_request') => ci({ on, jobs: [job(key, { run: 'test -d .' })] });

describeLive('check', { runner: true }, (live) => {
  beforeAll(async () => void (await live.publishAction('check')));

  async function protectedRepo(gates = pasted) {
    const repo = await live.createRepo({ files: { [GATES]: gates, ...tests('test') } });
    await repo.protect('main', [GATE, TEST]);
    return repo;
  }
  const commentsOn = async (repo, pull) =>
    (await repo.api('GET', `/issues/${pull.number}/comments`)).map(({ body }) => body);

  async function outcome(repo, pull) {
    const log = await repo.log(await pull.waitFor(GATE, { seconds: 300 }));
    const statuses = Object.values<{ context: string; status: string }>(await pull.settled(300));
    return {
      red: statuses.filter(({ status }) => status === 'failure').map(({ context }) => context),
      errors: log.match(/(?<= error\[)[\w-]+/g) ?? [],
      comments: await commentsOn(repo, pull),
    };
  }
  const oneMistake = (rule, words) => ({ red: [GATE], errors: [rule], comments: [expect.stringMatching(words)] });
  const fixed = { red: [], errors: [], comments: [expect.stringContaining('Molecule Gates: fixed')] };

  /** Runs the comment's command in the clone. */
  async function follow(repo, pull) {
    const [, command] = /```sh\ngates (.*)/.exec((await commentsOn(repo, pull))[0]) ?? [];
    await runCli(command.split(' '), { cwd: repo.clone.dir, env: repo.env() });
    return { [CI]: readFileSync(join(repo.clone.dir, CI), 'utf8'), 'README.md': 'Mended\n' };
  }

  test('a clean pull request is green, with no comment', async () => {
    const repo = await protectedRepo();
    const pull = await repo.openPull({ files: { 'README.md': 'Hello\n' } });
    expect(await outcome(repo, pull)).toEqual({ red: [], errors: [], comments: [] });
    expect((await pull.merge()).merged).toBe(true);
  });

  test.each([
    ['a typo', tests('test', 'pull-request'), 'trigger-never-fires', /pull-request.*gates fix --unsafe\n/s],
    ['a rename', tests('unit'), 'required-context-missing', /renames the job.*gates protect --pull 1\n/s],
  ])("%s is one error, and the comment's command mends it", async (_, files, rule, words) => {
    const repo = await protectedRepo();
    const pull = await repo.openPull({ files });
    expect(await outcome(repo, pull)).toEqual(oneMistake(rule, words));
    await pull.push(await follow(repo, pull));
    expect(await outcome(repo, pull)).toEqual(fixed);
    expect((await pull.merge()).merged).toBe(true);
  });

  test('a new path filter is one error', async () => {
    // Where a filtered workflow posts `skipped`, a filter blocks nobody, and only `strict` forbids it.
    const isHarmless = resolveProfile(live.version).profile.filteredWorkflowsPostSkipped;
    const repo = await protectedRepo(isHarmless ? `${pasted}          strict: true\n` : pasted);
    const pull = await repo.openPull({ files: tests('test', "{ pull_request: { paths: ['src/**'] } }") });
    expect(await outcome(repo, pull)).toEqual(oneMistake('required-path-filter', /changes only README/));
  });

  test("a fork's run stays red, and says so if the release does not let it comment", async () => {
    const repo = await protectedRepo();
    const pull = await repo.openPull({ files: tests('unit'), fork: true });
    const { comments, ...verdict } = await outcome(repo, pull);
    expect(verdict).toEqual({ red: [GATE], errors: ['required-context-missing'] });
    const log = await repo.log(await pull.waitFor(GATE));
    expect(log.includes('The comment could not be written. That does not change the verdict.')).toBe(
      comments.length === 0,
    );
  });

  test('runs that race for the comment leave one', async () => {
    const repo = await live.createRepo({ files: tests('test') });
    await repo.protect('main', [TEST]);
    const pull = await repo.openPull({ files: tests('test', 'pull-request') });
    const flags = { pull: String(pull.number), comment: true };
    const endings = await Promise.all(
      [1, 2, 3].map(() => runGate(gate, { flags, dir: tempFolder(), env: repo.env() })),
    );
    expect(endings.map(({ exitCode }) => exitCode)).toEqual([1, 1, 1]);
    expect(await commentsOn(repo, pull)).toEqual([expect.stringContaining('found 1 error')]);
  });

  test("this repository's own workflow passes", async () => {
    await publishCheckout(live);
    const repo = await live.createRepo({ private: false });
    for (const part of ['action.yml', 'dist']) {
      cpSync(workspacePath('actions/check', part), join(repo.clone.dir, 'actions/check', part), { recursive: true });
    }
    const own = readFileSync(workspacePath(GATES), 'utf8').replace(/https:\S+\/checkout@\w+/, 'actions/checkout@v4');
    await repo.push('main', { [GATES]: own });
    await repo.protect('main', [GATE]);
    const pull = await repo.openPull({ files: { 'README.md': 'Hello\n' } });
    expect(await outcome(repo, pull)).toEqual({ red: [], errors: [], comments: [] });
  });
});
