import { expect, test } from '@jest/globals';
import { startFakeGitea, type FakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../../src/rollout/gate';
import { rollOut } from '../../src/rollout/roll-out';
import { publish } from '../init/repositories';
import { ci, outdated, statesIn } from './scene';

function seed(fake: FakeGitea, files: Record<string, string> = ci) {
  const check = publish(fake, 'molecule/check', ['v1.0.0', 'v1.1.0']);
  const repo = fake.createRepo('acme/app', { files });
  const env = { GITEA_HOST: fake.url, GITEA_TOKEN: fake.token('peer'), GATES_RETRY_DELAY: '0.001' };
  const run = (flags: object = { yes: true }, more = {}, which = gate) =>
    runGate(which, { flags: { org: 'acme', ...flags }, env: { ...env, ...more } });
  return { fake, check, repo, env, run };
}
const textIn = ({ repo, sha }, path: string) => repo.git.get('blob', repo.git.entry(sha, path).sha).toString();

test('opens one pull request for each repository that needs one, and a second run opens nothing', async () => {
  const { fake, repo, run } = seed(await startFakeGitea());
  const old = fake.createRepo('acme/old', { files: outdated });
  old.protect('main', ['CI / all (pull_request)']);
  fake.createRepo('acme/archive', { files: ci, archived: true });
  fake.createRepo('acme/empty');
  fake.createRepo('acme/locked', { files: ci }).access.set('peer', 'read');
  const first = await run();
  const others = { 'acme/archive': 'archived', 'acme/empty': 'empty', 'acme/locked': 'failed' };
  expect([first.exitCode, statesIn(first)]).toEqual([3, { ...others, 'acme/app': 'opened', 'acme/old': 'opened' }]);
  expect(first.output).toContain('  gates protect --repo acme/app --pull 1\n');
  expect(repo.pulls[0].body).toContain('+ CI / test (pull_request)\n+ gates / check (pull_request)');
  expect(textIn(repo.pulls[0], '.gitea/workflows/gates.yml')).toContain('# v1.1.0');
  expect(old.pulls[0].title).toBe('Fix the workflows and update the pins of the gates');
  expect(textIn(old.pulls[0], '.gitea/workflows/ci.yml')).toMatch(/check@v1\.1\.0[^]*needs: \[test, lint\]/);

  const writes = fake.writes.length;
  expect(statesIn(await run())).toEqual({ ...others, 'acme/app': 'already-open', 'acme/old': 'already-open' });
  expect(fake.writes).toHaveLength(writes);
});

test('after a merge or a refusal, only a new release brings a new pull request', async () => {
  const { check, repo, run } = seed(await startFakeGitea());
  await run();
  repo.pulls[0].merge();
  expect(statesIn(await run())).toEqual({ 'acme/app': 'unchanged' });
  check.tag('v1.2.0', check.commit({ a: '' }));
  await run();
  repo.pulls[1].close();
  expect(statesIn(await run())).toEqual({ 'acme/app': 'declined' });
  check.tag('v1.3.0', check.commit({ b: '' }));
  expect(statesIn(await run())).toEqual({ 'acme/app': 'opened' });
});

test.each([
  [true, 0, 1],
  [false, 0, 0],
  [undefined, 2, 0],
])('shows the plan and asks: the answer %s gives exit %i and %i pull requests', async (answer, exitCode, pulls) => {
  const { fake, repo, run } = seed(await startFakeGitea());
  let asked;
  const ask = (plan) => {
    asked = [plan, fake.writes];
    return Promise.resolve(answer);
  };
  const result = await run({}, {}, { ...gate, run: (given) => rollOut(given, ask) });
  expect(asked).toEqual([['acme/app: a pull request is planned', '  add .gitea/workflows/gates.yml'], []]);
  expect([result.exitCode, repo.pulls.length]).toEqual([exitCode, pulls]);
});

test('the built command writes nothing when nobody can answer', async () => {
  const { fake, env } = seed(await startFakeGitea());
  const { exitCode, stderr } = await runCli(['rollout', 'acme'], { env });
  expect([exitCode, stderr, fake.writes]).toEqual([2, expect.stringMatching(/gates\.yml[^]*\[y\/N\][^]*--yes/), []]);
});

test('a dry run writes nothing, and --only picks repositories', async () => {
  const { fake, run } = seed(await startFakeGitea());
  fake.createRepo('acme/other', { files: ci });
  expect(statesIn(await run({ 'dry-run': true, yes: true, only: ['app'] }))).toEqual({ 'acme/app': 'planned' });
  expect([(await run({ yes: true, only: ['ap'] })).exitCode, fake.writes]).toEqual([2, []]);
});

test.each([
  [{}, 'opened'],
  [{ '.gitea/workflows/gates.yml': 'other' }, 'failed'],
])('a branch that an interrupted run left, and that then got %j, ends as %s', async (files, state) => {
  const { fake, repo, run } = seed(await startFakeGitea());
  fake.failRequest(/^POST .*pulls/, '500');
  expect((await run()).exitCode).toBe(3);
  repo.commit(files, { branch: [...repo.branches.keys()].at(-1) });
  expect(statesIn(await run())).toEqual({ 'acme/app': state });
});

test('if another run opens its pull request in the same moment, the later one is closed', async () => {
  const { fake, repo, run } = seed(await startFakeGitea());
  fake.route('POST', '/repos/acme/app/pulls', ({ body }) => void repo.openPull({ files: { a: '' }, body: body.body }));
  expect(statesIn(await run())).toEqual({ 'acme/app': 'already-open' });
  expect(repo.pulls.map(({ state }) => state)).toEqual(['open', 'closed']);
});
