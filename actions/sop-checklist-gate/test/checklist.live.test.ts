import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { defaultChecklistContext as context } from '@molecule/gates-core/base';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import type { LivePull } from '@molecule/gates-testkit/live/pull';
import type { LiveRepo } from '@molecule/gates-testkit/live/repo';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const [readmeConfig, readmeWorkflow] = readmeExamples('sop-checklist-gate');

const configPath = '.gitea/sop-checklist-config.yaml';
const workflowPath = '.gitea/workflows/checklist.yml';
const change = { files: { 'fix.txt': 'fixed\n' }, body: '### Root cause\r\n\r\nA race.' };
const refused = { merged: false, message: expect.stringMatching(/status checks/i) };

async function verdicts(repo: LiveRepo, pull: LivePull) {
  const rows = (await repo.history(pull.sha)).filter((row) => row.context === context);
  return rows.map((row) => `${row.status}: ${row.description}`);
}

function verdictNumber(count: number, repo: LiveRepo, pull: LivePull) {
  return poll(
    () => `verdict ${count}\n${repo.gitea.logs().slice(-2000)}`,
    async () => (await verdicts(repo, pull))[count - 1],
  );
}

/** Of two runs at once the older may post last and then correct itself. A comment's run has no status to wait for. */
async function lastingVerdict(repo: LiveRepo, pull: LivePull) {
  for (let seen = await verdicts(repo, pull); ;) {
    await sleep(8000);
    const now = await verdicts(repo, pull);
    if (now.length === seen.length) return now.at(-1);
    seen = now;
  }
}

async function tables(repo: LiveRepo, pull: LivePull) {
  const comments = await repo.api<{ body: string }[]>('GET', `/issues/${pull.number}/comments`);
  return comments.map(({ body }) => body).filter((body) => body.startsWith('<!-- molecule-gates'));
}

function tableSays(text: string, repo: LiveRepo, pull: LivePull) {
  return poll(`the table to say ${text}`, async () => (await tables(repo, pull)).join().includes(text));
}

async function jobStatus(repo: LiveRepo, pull: LivePull) {
  return Object.values(await pull.settled()).find((row) => row.context.startsWith('Checklist / judge'))!;
}

describeLive('sop-checklist-gate', { runner: true }, (live) => {
  let botToken: string;

  beforeAll(async () => {
    await live.publishAction('sop-checklist-gate');
    await live.createTeam('acme', 'managers', ['peer', 'author', 'bot']);
    await live.createTeam('acme', 'leads', ['bot']);
    await live.createTeam('acme', 'others', ['outsider', 'dana']);
    botToken = await live.createToken('bot', ['write:repository', 'write:issue', 'read:organization', 'read:user']);
  });

  async function createRepo(files: Record<string, string> = {}, secret = true) {
    const repo = await live.createRepo({ files: { [configPath]: readmeConfig, ...files } });
    await repo.protect('main', [context]);
    if (secret) await repo.api('PUT', '/actions/secrets/CHECKLIST_TOKEN', { body: { data: botToken } });
    return repo;
  }

  test.each([0, 200])('only a peer opens the merge, and a revoke shuts it, among %i comments', async (others) => {
    const repo = await createRepo();
    const pull = await repo.openPull({ files: change.files });
    // Before there is a workflow, so that they do not start a run each.
    for (let count = 0; count < others; count++) await pull.comment('outsider', `Remark ${count}`);
    await repo.push('main', { [workflowPath]: readmeWorkflow });
    await pull.edit({ body: change.body });
    const red = 'failure: acked: 0/1 — missing: root-cause';
    expect(await verdictNumber(1, repo, pull)).toBe(red);
    expect((await jobStatus(repo, pull)).status).toBe('success');
    expect(await pull.merge()).toEqual(refused);

    await pull.comment('author', '/sop-ack 1');
    await pull.comment('outsider', '/sop-ack root-cause');
    await tableSays('by author does not count', repo, pull);
    await tableSays('by outsider does not count', repo, pull);
    expect(await verdicts(repo, pull)).toEqual([red]);
    expect(await pull.merge()).toEqual(refused);

    await pull.comment('peer', '/sop-ack Root cause looks right');
    expect(await verdictNumber(2, repo, pull)).toBe('success: acked: 1/1');
    await tableSays('| yes | peer |', repo, pull);
    await pull.comment('peer', '/sop-revoke 1 on second thoughts');
    await tableSays('they revoked it', repo, pull);
    expect(await lastingVerdict(repo, pull)).toBe(red);
    expect(await pull.merge()).toEqual(refused);

    await pull.comment('peer', '/sop-ack 1');
    await tableSays('| yes | peer |', repo, pull);
    expect(await lastingVerdict(repo, pull)).toBe('success: acked: 1/1');
    expect((await pull.merge()).merged).toBe(true);
    expect(await tables(repo, pull)).toHaveLength(1);
  });

  test("the job's own token serves required_users, and its row stands beside the verdict", async () => {
    const repo = await createRepo({ [workflowPath]: readmeWorkflow }, false);
    const pull = await repo.openPull(change);
    await verdictNumber(1, repo, pull);
    const firstJob = await jobStatus(repo, pull);
    await pull.comment('peer', '/sop-ack 1');
    expect(await verdictNumber(2, repo, pull)).toMatch(/^error: acked: 0\/1 — cannot read team: managers, leads/);
    expect(await pull.merge()).toEqual(refused);
    await tableSays('cannot read team', repo, pull);

    await pull.comment('dana', '/sop-ack 1');
    await tableSays('| yes | dana |', repo, pull);
    await pull.edit({ body: 'Root cause: a lock.' });
    await pull.waitFor(firstJob.context, { after: firstJob });
    const { statuses } = await repo.api<{ statuses: { context: string; status: string }[] }>(
      'GET',
      `/commits/${pull.sha}/status`,
    );
    expect(statuses.map((row) => `${row.context}: ${row.status}`).sort()).toEqual([
      `${firstJob.context}: success`,
      `${context}: success`,
    ]);
    await repo.protect('main', ['*']);
    expect((await pull.merge()).merged).toBe(true);
  });

  test("refuses the job's own context, which comes from the job's name", async () => {
    const event = live.version.startsWith('1.22') ? 'pull_request' : 'pull_request_target';
    const own = `Checklist / Peers agree (${event})`;
    const workflow = `${readmeWorkflow.replace('  judge:\n', '  judge:\n    name: Peers agree\n')}          status-context: ${own}\n`;
    const repo = await createRepo({ [workflowPath]: workflow });
    const status = await (await repo.openPull(change)).waitFor(own);
    expect(status.status).toBe('failure');
    expect(await repo.log(status)).toContain("is this job's own context");
  });

  test("a fork's run warns, and the schedule judges the fork", async () => {
    const repo = await createRepo({ [workflowPath]: readmeWorkflow }, false);
    const pull = await repo.openPull({ ...change, fork: true });
    const job = await jobStatus(repo, pull);
    expect(job.status).toBe('success');
    expect(await repo.log(job)).toContain('warning[fork-run]');

    await pull.comment('dana', '/sop-ack 1');
    const nextRun = job.target_url.replace(/(\d+)\/jobs\/(\d+)$/, (_, run, id) => `${+run + 1}/jobs/${+id && +id + 1}`);
    const log = await poll("the comment's run", async () => {
      const text = await repo.log({ ...job, target_url: nextRun }).catch(() => '');
      return /No errors|Unverified/.test(text) && text;
    });
    expect(log).toContain('warning[fork-run]');
    expect(await verdicts(repo, pull)).toEqual([]);

    await repo.push('main', { [workflowPath]: readmeWorkflow.replace('*/30', '*') });
    expect(await verdictNumber(1, repo, pull)).toBe('success: acked: 1/1');
    await repo.push('main', { [workflowPath]: null });
  });

  test('reads reviews, edits, labels and pushes as the server keeps them', async () => {
    const repo = await createRepo({
      [configPath]: readmeConfig.replace('reset_on_push: false', 'reset_on_push: true'),
    });
    const pull = await repo.openPull(change);
    const judged = async (token = botToken) => {
      const env = { ...repo.env(), GITEA_TOKEN: token };
      const { report } = await runGate(gate, { flags: { pull: String(pull.number) }, env });
      const { state, items } = report.details as { state: string; items: { notCounted: { reason: string }[] }[] };
      return [state, ...items[0].notCounted.map(({ reason }) => reason)].join(' ');
    };
    const nextSecond = () => new Promise((resolve) => setTimeout(resolve, 1100));

    // Enough comments on lines to leave four pages of the timeline empty.
    const comments = Array.from({ length: 250 }, (_, count) => ({
      path: 'fix.txt',
      new_position: 1,
      body: `${count}`,
    }));
    const review = { event: 'COMMENT', body: '/sop-ack 1', comments };
    await repo.api('POST', `/pulls/${pull.number}/reviews`, { as: 'peer', body: review });
    expect(await judged()).toBe('success');
    expect(await judged(live.token('root'))).toBe('success');
    expect(await judged(live.token('outsider'))).toBe('error membership-unknown');

    const revoke = await pull.comment('peer', '/sop-revoke 1');
    await nextSecond();
    await repo.api('PATCH', `/issues/comments/${revoke}`, { as: 'author', body: { body: 'Thanks' } });
    expect(await judged()).toBe('failure later-edit');

    await pull.comment('peer', '/sop-ack 1');
    expect(await judged()).toBe('success');
    await pull.push({ 'fix.txt': 'fixed again\n' });
    expect(await judged()).toBe('failure before-push');
    await nextSecond();
    await pull.comment('peer', '/sop-ack 1');
    expect(await judged()).toBe('success');

    await pull.edit({ state: 'closed' });
    await repo.push('topic-1', { 'fix.txt': 'slipped in\n' }, { as: 'author' });
    await nextSecond();
    await pull.edit({ state: 'open' });
    expect(await judged()).toBe('failure before-push');

    await pull.label('tier:low', 'author');
    expect(await judged()).toBe('failure before-push');
    await repo.api('DELETE', `/issues/${pull.number}/labels`, { as: 'peer' });
    await pull.label('tier:low', 'peer');
    expect(await judged()).toBe('success before-push');
  });
});
