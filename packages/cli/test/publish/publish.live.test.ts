import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import type { LiveGitea } from '@molecule/gates-testkit/live/gitea';
import type { LivePull } from '@molecule/gates-testkit/live/pull';
import type { LiveRepo } from '@molecule/gates-testkit/live/repo';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';

const actions = readdirSync(workspacePath('actions'));
const allAt = (version: string) => Object.fromEntries(actions.map((action) => [action, version]));

function copyProduct(dir: string): void {
  const parts = actions.flatMap((action) =>
    ['action.yml', 'README.md', 'dist'].map((part) => `actions/${action}/${part}`),
  );
  for (const path of [...parts, 'LICENSE', 'packages/cli/dist']) {
    cpSync(workspacePath(path), join(dir, path), { recursive: true });
  }
}

function changedBundle(action: string) {
  const path = `actions/${action}/dist/index.js`;
  return { [path]: `console.log('This is the changed gate');\n${readFileSync(workspacePath(path), 'utf8')}` };
}

async function tagsOf(live: LiveGitea, repo: string): Promise<Record<string, string>> {
  const tags = await live.api<{ name: string; commit: { sha: string } }[]>('GET', `/repos/${repo}/tags?limit=50`);
  return Object.fromEntries(tags.map(({ name, commit }) => [name, commit.sha]));
}

/** Each published action's versions, lowest first. */
async function versionsOn(live: LiveGitea): Promise<Record<string, string>> {
  const versions: Record<string, string> = {};
  for (const action of actions) {
    const names = Object.keys(await tagsOf(live, `molecule/${action}`));
    versions[action] = names
      .filter((name) => name.includes('.'))
      .sort()
      .join(' ');
  }
  return versions;
}

/** Waits for the contexts, and gives the log of each that is not green. */
async function failures(repo: LiveRepo, sha: string, contexts: string[]): Promise<Record<string, string>> {
  const logs: Record<string, string> = {};
  for (const context of contexts) {
    const status = await repo.waitFor(sha, context, { seconds: 600 });
    if (status.status !== 'success') logs[context] = await repo.log(status);
  }
  return logs;
}

describeLive('publish and init', { runner: true }, (live) => {
  const clone = tempRepo();
  let token = '';
  const publish = () => runCli(['publish'], { cwd: clone.dir, env: { GITEA_HOST: live.url, GITEA_TOKEN: token } });
  let repo: LiveRepo;
  let patterns: string[] = [];
  let pull: LivePull;
  const path = '.gitea/workflows/gates.yml';
  const check = 'gates / check (pull_request)';
  const logOfCheck = async () => repo.log(await pull.waitFor(check));

  test('publishes every action to a new organisation, once', async () => {
    copyProduct(clone.dir);
    clone.commit({});
    await live.createUser('publisher');
    token = await live.createToken('publisher', ['write:organization', 'write:repository']);
    const { exitCode, output } = await publish();
    const { v1 } = await tagsOf(live, 'molecule/check');
    expect(output).toContain(`\nuses: ${live.url}/molecule/check@${v1} # v1.0.0\n`);
    expect([exitCode, await versionsOn(live)]).toEqual([0, allAt('v1.0.0')]);
    expect(await live.api('GET', '/repos/molecule/check', { as: null })).toMatchObject({ has_actions: false });
    expect((await publish()).output).toContain('No errors. Published 0 new versions');
  });

  test("init's pull request is judged through pinned full URLs, and merges", async () => {
    repo = await live.createRepo({ files: { 'README.md': 'hello\n' } });
    const { output } = await runCli(['init'], { cwd: repo.clone.dir, env: repo.env('author') });
    expect(output).toContain('No errors, 1 warning. Wrote 1 workflow');
    patterns = output.match(/(?<=^ {5})\S.* \(pull_request\)$/gm) ?? [];
    expect(patterns).toEqual([check]);
    await repo.protect('main', patterns);
    pull = await repo.openPull({ files: {} });
    expect(await failures(repo, pull.sha, patterns)).toEqual({});
    expect(await logOfCheck()).toContain('No errors');
    expect((await pull.merge()).merged).toBe(true);
    expect((await runCli(['audit'], { cwd: repo.clone.dir, env: repo.env('author') })).exitCode).toBe(0);
  });

  const written = () => repo.clone.git('show', `main:${path}`).replaceAll(`${live.url}/`, '');
  const byMajorTag = () => written().replace(/@\w{40}.*/g, '@v1');

  test.each([
    ['a SHA', written],
    ['@v1', byMajorTag],
  ])('through %s a good pull request passes, and a bad one is refused', async (_, workflow) => {
    pull = await repo.openPull({ files: { [path]: workflow() } });
    expect(await failures(repo, pull.sha, patterns)).toEqual({});
    await pull.push({
      [path]: `${workflow()}\n  unmarked:\n    runs-on: ubuntu-latest\n    steps: [{ run: 'true' }]\n`,
    });
    expect(await failures(repo, pull.sha, patterns)).toMatchObject({
      [check]: expect.stringContaining('directive-missing'),
    });
    expect((await pull.merge()).merged).toBe(false);
  });

  test('after one gate changes, only it has a new version, which @v1 follows and a pin does not', async () => {
    const before = await tagsOf(live, 'molecule/check');
    clone.commit(changedBundle('check'));
    expect((await publish()).output).toContain('No errors. Published 1 new version of');
    expect(await versionsOn(live)).toEqual({ ...allAt('v1.0.0'), check: 'v1.0.0 v1.0.1' });
    const after = await tagsOf(live, 'molecule/check');
    expect([after['v1.0.0'], after.v1]).toEqual([before['v1.0.0'], after['v1.0.1']]);

    pull = await repo.openPull({ files: { [path]: byMajorTag() } });
    expect(await logOfCheck()).toContain('This is the changed gate');
    pull = await repo.openPull({ files: { 'README.md': 'pinned\n' } });
    expect(await logOfCheck()).not.toContain('This is the changed gate');
  });
});

describeLive('our own release workflow', { runner: true }, (live) => {
  // The test server reaches no other host, so a plain clone stands in for actions/checkout.
  const checkout =
    'run: git clone --quiet "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" . && git checkout --quiet "$GITHUB_SHA"';
  const release = readFileSync(workspacePath('.gitea/workflows/release.yml'), 'utf8').replace(
    /uses: \S+actions\/checkout@.*(\n {8,}.*)*/g,
    () => checkout,
  );

  test('turns a labelled merge into a tag here, the same version there, and an action to use from here', async () => {
    const repo = await live.createRepo({ name: 'molecule/gates', private: false });
    await repo.api('PUT', '/actions/secrets/PUBLISH_TOKEN', { body: { data: live.token() } });
    copyProduct(repo.clone.dir);
    const first = await repo.push('main', { '.gitea/workflows/release.yml': release });
    const contexts = [...actions.map((action) => `Release / tag (${action}) (push)`), 'Release / publish (push)'];
    expect(await failures(repo, first, contexts)).toEqual({});
    expect(await versionsOn(live)).toEqual(allAt('v1.0.0'));

    const pull = await repo.openPull({ files: changedBundle('lint-pre-flip'), as: 'root' });
    await pull.label('release:minor');
    const { sha = '' } = await pull.merge({ as: 'root', style: 'squash' });
    expect(await failures(repo, sha, contexts)).toEqual({});
    const tagged = Object.entries(await tagsOf(live, 'molecule/gates')).filter(([, commit]) => commit === sha);
    expect(tagged.map(([name]) => name).sort()).toEqual(['lint-pre-flip/v1', 'lint-pre-flip/v1.1.0']);
    expect(await versionsOn(live)).toEqual({ ...allAt('v1.0.0'), 'lint-pre-flip': 'v1.0.0 v1.1.0' });

    const steps = [sha, 'lint-pre-flip/v1'].map((ref) => `{ uses: molecule/gates/actions/lint-pre-flip@${ref} }`);
    const workflow = `name: Mirror\non: pull_request\njobs:\n  flip: { runs-on: ubuntu-latest, steps: [${steps}] }\n`;
    const user = await live.createRepo({ files: { '.gitea/workflows/mirror.yml': workflow } });
    const status = await (await user.openPull({ files: { a: '' } })).waitFor('Mirror / flip (pull_request)');
    expect((await user.log(status)).match(/This is the changed gate/g)).toHaveLength(2);
    expect(status.status).toBe('success');
  });
});
