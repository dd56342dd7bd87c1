import { expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { ADMIN, PASSWORD } from '@molecule/gates-testkit/live/server-process';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../../src/explain/gate';

const change = (name) => ({ files: { [name]: 'new\n' } });
const running = (script, parts) =>
  workflow(parts).replace(/\[{ run: .*/, () => `\n      - run: |\n          ${script}`);

describeLive('the whole answer of gates explain', { runner: true }, (live) => {
  const { profile } = resolveProfile(live.version);

  async function protectedRepo(files = { [CI]: workflow() }, settings = {}, required = [TEST]) {
    const repo = await live.createRepo({ files: { 'README.md': 'hello\n', ...files } });
    await repo.protect('main', required, settings);
    return repo;
  }
  const explain = (repo, { number }, user = ADMIN) =>
    runGate(gate, {
      flags: { which: `${live.url}/${repo.fullName}/pulls/${number}` },
      env: { GITEA_TOKEN: live.token(user) },
    });
  const kindsOf = async (repo, pull, user) =>
    (await explain(repo, pull, user)).report.details.merge.obstacles.map(({ kind }) => kind);

  /** Follows the advice to close and reopen, after which the check must run. */
  async function expectReopeningToHelp(pull, after) {
    for (const state of ['closed', 'open']) await pull.edit({ state });
    expect((await pull.waitFor(TEST, { after })).status).toBe('success');
  }

  test('each obstacle stops the merge until it is removed as we advise', async () => {
    const repo = await protectedRepo(undefined, {
      required_approvals: 1,
      block_on_rejected_reviews: true,
      block_on_official_review_requests: true,
      block_on_outdated_branch: true,
      protected_file_patterns: '*.LOCK',
    });
    const pull = await repo.openPull({ files: { 'a.lock': 'a\n', 'a.b.lock': 'b\n' }, title: 'WIP: a' });
    await pull.settled();
    const review = (as, event) => repo.api('POST', `/pulls/${pull.number}/reviews`, { as, body: { event, body: 'x' } });
    const [owner, name] = repo.fullName.split('/');
    const { number: index } = await repo.api('POST', '/issues', { body: { title: 'First' } });
    await repo.api('POST', `/issues/${pull.number}/dependencies`, { body: { owner, repo: name, index } });
    await review('peer', 'REQUEST_CHANGES');
    await repo.api('POST', `/pulls/${pull.number}/requested_reviewers`, { body: { reviewers: [ADMIN] } });
    await repo.push('main', { 'other.txt': 'other\n' });
    await poll('the pull request to be behind', async () => (await kindsOf(repo, pull)).includes('outdated'));

    const all = [
      'draft',
      'approvals',
      'changes-requested',
      'review-requested',
      'outdated',
      'protected-files',
      'dependencies',
    ];
    expect(await kindsOf(repo, pull)).toEqual(all);
    expect(await kindsOf(repo, pull, 'peer')).toEqual(all.filter((kind) => kind !== 'protected-files'));
    const update = async (files) => {
      repo.clone.checkout('topic-1');
      repo.clone.git('merge', '--quiet', '--no-edit', 'main');
      await pull.push(files);
      await pull.settled();
    };
    const remedies = [
      [() => pull.edit({ title: 'a' }), all.slice(1), /approvals/],
      [() => review(ADMIN, 'APPROVED'), ['changes-requested', ...all.slice(4)], /requested changes/],
      [() => review('peer', 'APPROVED'), all.slice(4), /behind/],
      [() => update({ 'more.txt': 'more\n' }), all.slice(5), /protected files/i],
      [() => update({ 'a.lock': null }), ['dependencies'], /depend|with 500/i],
    ];
    for (const [remedy, left, refusal] of remedies) {
      await remedy();
      await poll(`only ${left} to be left`, async () => String(await kindsOf(repo, pull)) === String(left), 30);
      // Some releases refuse an open dependency as a server error.
      const outcome = await pull.merge().catch(({ message }) => ({ message }));
      expect(outcome.merged).not.toBe(true);
      expect(outcome.message).toMatch(refusal);
    }
    await repo.api('PATCH', `/issues/${index}`, { body: { state: 'closed' } });
    expect((await explain(repo, pull)).report.details.merge.state).toMatch(/^ready/);
    expect((await pull.merge()).merged).toBe(true);
  });

  test('a conflict', async () => {
    const repo = await protectedRepo();
    await repo.push('topic', { 'README.md': 'one\n' }, { as: 'author' });
    await repo.push('main', { 'README.md': 'two\n' });
    expect((await explain(repo, await repo.openPull({ head: 'topic' }))).output).toContain('has a conflict with main');
  });

  test('a changed target', async () => {
    const repo = await protectedRepo({ [CI]: workflow({ on: '{pull_request: {branches: [main]}}' }) });
    await repo.push('other', {});
    const pull = await repo.openPull({ ...change('a.txt'), base: 'other' });
    await repo.api('PATCH', `/pulls/${pull.number}`, { body: { base: 'main' } });
    const { output, report } = await explain(repo, pull, 'peer');
    expect(output).toContain('the target was changed from other to main');
    expect(report.details.state).toBe(profile.filteredWorkflowsPostSkipped ? 'passing' : 'blocked');
    await expectReopeningToHelp(pull, (await repo.statuses(pull.sha))[TEST]);
  });

  test("a head that a job's token pushed", async () => {
    const remote = '${{ github.server_url }}/${{ github.repository }}.git';
    const script = `git init -q . && git -c http.extraHeader="Authorization: Basic $(printf 'x:\${{ github.token }}' | base64 -w0)" fetch -q ${remote} topic-1 && git -c http.extraHeader="Authorization: Basic $(printf 'x:\${{ github.token }}' | base64 -w0)" push -q ${remote} "$(git -c user.name=bot -c user.email=bot@example.com commit-tree -p FETCH_HEAD -m Format 'FETCH_HEAD^{tree}')":refs/heads/topic-1`;
    const bot = running(script, { name: 'Bot', on: '{pull_request: {types: [opened]}}' });
    const repo = await protectedRepo({ [CI]: workflow(), [OTHER]: bot });
    const pull = await repo.openPull(change('a.txt'));
    expect((await pull.settled())['Bot / test (pull_request)'].status).toBe('success');
    const words = "the head was pushed with a job's token";
    await poll('the push to be named', async () => (await explain(repo, pull, 'peer')).output.includes(words), 30);
    pull.sha = (await repo.api('GET', `/pulls/${pull.number}`)).head.sha;
    await expectReopeningToHelp(pull);
  });

  (profile.jobTokenOpensPulls ? test : test.skip)("a pull request that a job's token opened", async () => {
    const script = `curl -sSf --noproxy '*' -H 'Authorization: token \${{ github.token }}' -d head=topic -d base=main -d title=a \${{ github.server_url }}/api/v1/repos/\${{ github.repository }}/pulls`;
    const repo = await protectedRepo({
      [CI]: workflow(),
      [OTHER]: running(script, { name: 'Bot', on: '{push: {branches: [topic]}}' }),
    });
    const sha = await repo.push('topic', { 'a.txt': 'a\n' });
    await repo.settled(sha);
    expect((await explain(repo, { number: 1 }, 'peer')).output).toContain("was opened with a job's token");
    for (const state of ['closed', 'open']) await repo.api('PATCH', '/pulls/1', { body: { state } });
    expect((await repo.waitFor(sha, TEST)).status).toBe('success');
  });

  test('a label that no runner has', async () => {
    const repo = await protectedRepo({ [CI]: workflow().replace('ubuntu-latest', 'gpu') });
    const pull = await repo.openPull(change('a.txt'));
    expect((await explain(repo, pull, 'peer')).output).toContain('it waits for a runner with the label "gpu"');
    expect((await explain(repo, pull)).report.details.state).toBe(profile.listsRunners ? 'blocked' : 'waiting');
  });

  test('a status that is pending after its run has ended', async () => {
    const repo = await protectedRepo();
    const pull = await repo.openPull(change('a.txt'));
    await pull.settled();
    await repo.postStatus(pull.sha, TEST, 'pending');
    const { output, exitCode } = await explain(repo, pull, 'peer');
    expect([exitCode, output]).toEqual([1, expect.stringContaining('its run has ended')]);
    expect((await pull.merge()).merged).toBe(false);
  });

  test('the finding of one of our gates', async () => {
    await live.publishAction('lint-required-no-paths');
    const GATE = 'Gates / test (pull_request)';
    const gates = workflow({ name: 'Gates' }).replace(
      /run: [^}]*/,
      'uses: molecule/lint-required-no-paths@v1, with: { strict: true }',
    );
    const repo = await protectedRepo({ [CI]: workflow(), [OTHER]: gates }, {}, [TEST, GATE]);
    const pull = await repo.openPull({ files: { [CI]: workflow({ on: '{pull_request: {paths: [.gitea/**]}}' }) } });
    await pull.settled();
    const { output } = await explain(repo, pull, 'peer');
    expect(output).toContain(profile.targetUrlEndsInJobId ? 'The log of' : 'We ran');
    expect(output).toMatch(/\| error\[required-path-filter].*\n +\| +--> \.gitea\/workflows\/ci\.yml:2/);
  });

  // This comes last, since the requirement holds for every repository of the organisation.
  (profile.requiresScopedWorkflows ? test : test.skip)('a required scoped workflow', async () => {
    const files = { '.gitea/scoped_workflows/scan.yml': running('exit 1', { name: 'Scan' }) };
    const policy = await live.createRepo({ name: 'acme/policy', private: false, files });
    const post = (path, form, cookie = '') =>
      fetch(live.url + path, {
        method: 'POST',
        redirect: 'manual',
        headers: { cookie },
        body: new URLSearchParams(form),
      });
    const signIn = await post('/user/login', { user_name: ADMIN, password: PASSWORD });
    const cookie = [...new Map(signIn.headers.getSetCookie().map((line) => line.split(';')[0].split('=')))]
      .map((pair) => pair.join('='))
      .join('; ');
    const page = '/org/acme/settings/actions/scoped-workflows';
    await post(`${page}/add`, { repo_name: 'policy' }, cookie);
    const required = {
      workflow_ids: 'scan.yml',
      required_workflow_ids: 'scan.yml',
      'required_patterns[scan.yml]': 'acme/policy: *',
    };
    await post(`${page}/required`, { repo_id: (await policy.api('GET', '')).id, ...required }, cookie);

    const repo = await protectedRepo();
    const pull = await repo.openPull(change('a.txt'));
    await pull.settled();
    expect((await pull.merge()).merged).toBe(false);
    expect((await explain(repo, pull)).report.details).toMatchObject({
      state: 'passing',
      merge: {
        state: 'maybe-blocked',
        obstacles: [{ kind: 'scoped-check' }],
        unseen: [{ what: 'required scoped workflows' }],
      },
    });
  });
});
