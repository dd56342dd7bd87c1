import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder, tempRepo } from '@molecule/gates-testkit/temp-repo';
import { defineGate } from '../../src/gate/define-gate';
import { workflowsOf } from '../../src/read/workflows/workflow-reader';

/** Runs a gate that only asks its subject one question. */
async function ask(question, options) {
  const run = async ({ subject }) => ({
    findings: [],
    checked: {},
    summary: '',
    details: { answer: await question(subject) },
  });
  const { report, exitCode } = await runGate(
    defineGate({ name: 'probe', summary: '', example: '', reads: [], inputs: {}, run }),
    options,
  );
  return { answer: report.details?.answer, report, exitCode };
}

const config = { '.gitea/gates.yaml': 'gitea-version: 1.23.8\nrequired: [from-config]\n' };
const rules = async (subject) => [(await subject.profile()).version, (await subject.protection())?.patterns];
const mergeBase = async (subject) => (await subject.revisions.change()).base.commit;

async function server(options = {}) {
  const fake = await startFakeGitea({ version: '1.25.4' });
  const repo = fake.createRepo('acme/app', { files: { 'README.md': 'hello\n' }, ...options });
  repo.protect('main', ['from-server']);
  return { fake, repo };
}

describe('the release and the patterns', () => {
  test('come from the flags, then the server, then the config', async () => {
    const { fake, repo } = await server();
    const [dir, env] = [tempFolder(config), repo.env()];
    expect((await ask(rules, { dir, env, flags: { 'gitea-version': '1.22.6', require: ['a'] } })).answer).toEqual([
      '1.22.6',
      ['a'],
    ]);
    expect((await ask(rules, { dir, env, flags: { offline: true } })).answer).toEqual(['1.23.8', ['from-config']]);
    expect(fake.requests).toEqual([]);
    expect((await ask(rules, { dir, env })).answer).toEqual(['1.25.4', ['from-server']]);
  });

  test('are the newest and unknown when nothing tells', async () => {
    const { report, answer } = await ask(rules, {});
    expect([answer, report.giteaVersionSource]).toEqual([['1.27.0', undefined], 'default']);
  });

  test('never fall back to the config when a named server fails', async () => {
    const { fake, repo } = await server();
    fake.failRequest(/version/, '500', { always: true });
    expect(
      (await ask(rules, { dir: tempFolder(config), env: { ...repo.env(), GATES_RETRY_DELAY: '0' } })).exitCode,
    ).toBe(3);
  });

  test('come from the target, not from the change', async () => {
    const git = tempRepo(config);
    git.commit({ '.gitea/gates.yaml': 'required: [loosened]\n' }, { branch: 'topic' });
    expect((await ask(rules, { dir: git.dir, flags: { base: 'main', head: 'topic' } })).answer).toEqual([
      '1.23.8',
      ['from-config'],
    ]);
  });
});

describe('a server guessed from the remote', () => {
  test('is asked without the token', async () => {
    const { fake, repo } = await server({ private: false });
    const git = tempRepo(config);
    git.git('remote', 'add', 'origin', `${fake.url}/acme/app.git`);
    expect((await ask(rules, { dir: git.dir, env: { GITEA_TOKEN: repo.jobToken() } })).answer).toEqual([
      '1.25.4',
      ['from-server'],
    ]);
    expect(fake.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
  });

  test('that is no Gitea leaves the run offline, with a note', async () => {
    const { fake } = await server();
    fake.failRequest(/version/, 'html-200', { always: true });
    const git = tempRepo(config);
    git.git('remote', 'add', 'origin', `${fake.url}/acme/app.git`);
    const { answer, report } = await ask(rules, { dir: git.dir });
    expect([answer, report.findings.map(({ rule }) => rule)]).toEqual([['1.23.8', ['from-config']], ['no-server']]);
  });
});

describe('a change', () => {
  function forked() {
    const git = tempRepo({ a: '1' });
    git.commit({ b: '1' }, { branch: 'topic' });
    const merged = git.commit({ a: '2' }, { branch: 'main' });
    git.git('checkout', '-q', 'topic');
    git.git('merge', '-q', '--no-edit', 'main');
    git.commit({ a: '3' }, { branch: 'main' });
    return { git, merged };
  }

  test('is measured from the merge base, in git and through the API alike', async () => {
    const { git, merged } = forked();
    const { repo } = await server({ files: undefined });
    repo.mirror(git);
    const flags = { base: 'main', head: 'topic' };
    expect((await ask(mergeBase, { dir: git.dir, flags })).answer).toBe(merged);
    expect((await ask(mergeBase, { env: repo.env(), flags })).answer).toBe(merged);
  });

  test('is HEAD against the protected branch when nothing is named', async () => {
    const { git, merged } = forked();
    git.git('checkout', '-q', 'topic');
    expect((await ask(mergeBase, { dir: git.dir })).answer).toBe(merged);
  });

  test.each(['nope', '--output=x', '-h'])('with the base %s is wrong usage, and no option of git', async (base) => {
    const { git } = forked();
    const { exitCode, report } = await ask(mergeBase, { dir: git.dir, flags: { base } });
    expect([exitCode, report.error, git.git('status', '--porcelain')]).toEqual([
      2,
      expect.stringContaining(`"${base}" is not a commit`),
      '',
    ]);
  });
});

test("the protected branch is the flag's, the pull request's, the variable's, then the default one", async () => {
  const { repo } = await server();
  repo.commit({ c: '1' }, { branch: 'dev', from: 'main' });
  const pull = String(repo.openPull({ files: { d: '1' }, base: 'dev' }).number);
  const branch = async (flags, env = {}) =>
    (await ask((subject) => subject.branch(), { flags, env: { ...repo.env(), ...env } })).answer;
  const variable = { BRANCH: 'watched' };
  expect([
    await branch({ branch: 'named', pull }),
    await branch({ pull }, variable),
    await branch({}, variable),
    await branch({}),
  ]).toEqual(['named', 'dev', 'watched', 'main']);
});

test('--repo is read from the server when the folder is no checkout of it', async () => {
  const { repo } = await server();
  const origin = async (subject) => (await subject.revisions.files()).origin;
  expect((await ask(origin, { env: repo.env() })).answer).toMatch(/^acme\/app at /);
  expect((await ask(origin, { env: repo.env(), dir: tempFolder({ '.gitea/workflows/ci.yml': '' }) })).answer).toBe(
    'the folder',
  );
});

test.each([
  [true, 3, []],
  [false, 0, [expect.stringContaining('Actions is switched off in acme/app')]],
])('a refused list of workflows, with has_actions %s, is exit %d', async (has_actions, exitCode, messages) => {
  const { fake, repo } = await server();
  fake.failRequest(/actions\/workflows/, '403', { always: true });
  const body = { full_name: 'acme/app', default_branch: 'main', has_actions };
  fake.route('GET', '/repos/{owner}/{repo}', () => ({ status: 200, body }));
  const run = await ask((subject) => workflowsOf(subject).disabled(), { env: repo.env() });
  expect([run.exitCode, (run.answer?.caveats ?? []).map(({ message }) => message)]).toEqual([exitCode, messages]);
});

test("a named pull request's commits come before those of the variables, and after those of the flags", async () => {
  const { repo } = await server();
  const pull = repo.openPull({ files: { d: '1' } });
  const other = repo.commit({ c: '1' }, { branch: 'dev', from: 'main' });
  const head = async (flags) => {
    const options = { flags, env: { ...repo.env(), HEAD_SHA: other } };
    return (await ask(async (subject) => (await subject.revisions.change()).head.commit, options)).answer;
  };
  const named = { pull: String(pull.number) };
  expect([await head({}), await head(named), await head({ ...named, head: 'dev' })]).toEqual([other, pull.sha, other]);
});

test.each(['0123\n4567', '0123…'])('the token %j is wrong usage, and no fault of the network', async (token) => {
  const { repo } = await server();
  const { exitCode, report } = await ask(rules, { env: repo.env(token) });
  expect([exitCode, report.error]).toEqual([2, expect.stringContaining('The token contains')]);
});
