import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { defaultApprovalsContext as context } from '@molecule/gates-core/base';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import type { LivePull } from '@molecule/gates-testkit/live/pull';
import type { LiveRepo } from '@molecule/gates-testkit/live/repo';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { configPath, green, waiting } from './scene';

const [readmeConfig, readmeWorkflow] = readmeExamples('required-approvals');
const change = { 'auth/login.js': 'new\n', 'auth/guard.js': 'guard\n' };

async function verdicts(repo: LiveRepo, pull: LivePull) {
  const rows = (await repo.history(pull.sha)).filter((row) => row.context === context);
  return rows.map((row) => `${row.status}: ${row.description}`);
}

const verdictNumber = (count: number, repo: LiveRepo, pull: LivePull) =>
  poll(`verdict ${count}`, async () => (await verdicts(repo, pull))[count - 1]);

const review = (repo: LiveRepo, pull: LivePull, as: string, event = 'APPROVED') =>
  repo.api<{ id: number }>('POST', `/pulls/${pull.number}/reviews`, { as, body: { event, body: 'Read it.' } });

describeLive('required-approvals', { runner: true }, (live) => {
  let botToken: string;

  beforeAll(async () => {
    await live.publishAction('required-approvals');
    await live.createTeam('acme', 'security', ['sam', 'bot']);
    await live.createTeam('acme', 'leads', ['lee', 'bot']);
    botToken = await live.createToken('bot', ['write:repository', 'read:issue', 'read:organization', 'read:user']);
  });

  const run = (repo: LiveRepo, flags: Record<string, string | boolean>, token = botToken) =>
    runGate(gate, { flags, env: { ...repo.env(), GITEA_TOKEN: token } });

  async function judged(repo: LiveRepo, pull: LivePull) {
    const { report, output } = await run(repo, { pull: String(pull.number) });
    const details = report.details as { state: string; description: string } | undefined;
    return details ? `${details.state}: ${details.description}` : output;
  }

  test("the README's workflow stops a pull request, and a review frees it", async () => {
    const files = {
      [configPath]: readmeConfig,
      '.gitea/workflows/approvals.yml': readmeWorkflow.replace('*/15 * * *', '0 0 29 2'),
    };
    const repo = await live.createRepo({ files });
    await repo.protect('main', [context]);
    await repo.api('PUT', '/actions/secrets/APPROVALS_TOKEN', { body: { data: botToken } });
    const pull = await repo.openPull({ files: change });
    expect(await verdictNumber(1, repo, pull)).toBe(waiting);
    expect((await pull.merge()).merged).toBe(false);

    const { id } = await review(repo, pull, 'sam');
    expect(await verdictNumber(2, repo, pull)).toBe(green);
    const contexts = Object.keys(await pull.settled());
    const reviewRunsPost = !/^1\.2[2-5]\./.test(live.version);
    expect(contexts.includes('Approvals / judge (pull_request_review)')).toBe(reviewRunsPost);

    await repo.api('POST', `/pulls/${pull.number}/reviews/${id}/dismissals`, { body: { message: 'Too early.' } });
    await sleep(15_000);
    expect(await verdicts(repo, pull)).toEqual([waiting, green]);
    await pull.comment('peer', 'Please judge again.');
    expect(await verdictNumber(3, repo, pull)).toBe(waiting);
    expect((await pull.merge()).merged).toBe(false);

    await review(repo, pull, 'sam');
    expect(await verdictNumber(4, repo, pull)).toBe(green);
    const job = Object.values(await pull.settled()).find((row) =>
      /^Approvals.*\(pull_request(_target)?\)$/.test(row.context),
    )!;
    await pull.edit({ body: 'Run again.' });
    expect(await repo.log(await pull.waitFor(job.context, { after: job }))).toContain('already posted');
    expect(await verdicts(repo, pull)).toHaveLength(4);
    expect((await pull.merge()).merged).toBe(true);
  });

  test("the job's own token, with the README's permissions, serves users and shows the missing secret", async () => {
    const config = readmeConfig.replace('[{ teams: [security] }]', '[{ teams: [security], users: [sam] }]');
    const repo = await live.createRepo({
      files: { [configPath]: config, '.gitea/workflows/approvals.yml': readmeWorkflow },
    });
    const pull = await repo.openPull({ files: change });
    expect(await verdictNumber(1, repo, pull)).toBe(`${waiting} or sam — token cannot read teams: is its secret set?`);
    await review(repo, pull, 'sam');
    expect(await verdictNumber(2, repo, pull)).toBe(green);
    await pull.push({});
    expect(await verdictNumber(1, repo, pull)).toBe(green);
  });

  test('an approval holds while the change is the same, whatever the server marks', async () => {
    const repo = await live.createRepo({ files: { [configPath]: readmeConfig } });
    const pull = await repo.openPull({ files: change, head: 'behind' });
    await review(repo, pull, 'sam');
    await repo.push('main', { 'other.txt': 'other\n' });
    await repo.api('POST', `/pulls/${pull.number}/update`, { as: 'author' });
    await poll(
      'the merge of main',
      async () => (await repo.api<{ head: { sha: string } }>('GET', `/pulls/${pull.number}`)).head.sha !== pull.sha,
    );
    expect(await judged(repo, pull)).toBe(green);
    repo.fetch('behind');
    await pull.push({ 'auth/guard.js': null });
    expect(await judged(repo, pull)).toBe(waiting);
  });

  test('sees the files of a push made while the pull request was closed', async () => {
    const repo = await live.createRepo({ files: { [configPath]: readmeConfig } });
    const pull = await repo.openPull({ files: { 'a.txt': 'a\n' }, head: 'quiet' });
    expect(await judged(repo, pull)).toBe('success: no rule applies');
    await pull.edit({ state: 'closed' });
    await repo.push('quiet', change, { as: 'author' });
    await sleep(3000);
    await pull.edit({ state: 'open' });
    expect(await judged(repo, pull)).toBe(waiting);
  });

  test('runs that race with a review end on its verdict', async () => {
    const repo = await live.createRepo({ files: { [configPath]: readmeConfig } });
    const pull = await repo.openPull({ files: change });
    for (let round = 0; round < 6; round++) {
      const approves = round % 2 === 0;
      const reviewed = sleep(round * 40).then(() =>
        review(repo, pull, 'sam', approves ? 'APPROVED' : 'REQUEST_CHANGES'),
      );
      await Promise.all([judged(repo, pull), judged(repo, pull), reviewed.then(() => judged(repo, pull))]);
      expect((await verdicts(repo, pull)).at(-1)).toMatch(approves ? /^success/ : /^failure: changes requested/);
    }
  });

  test('--check-teams tells a team that does not exist from one that is hidden', async () => {
    const repo = await live.createRepo({ files: { [configPath]: readmeConfig.replace('[leads]', '[laeds]') } });
    const byOwner = await run(repo, { 'check-teams': true }, live.token('root'));
    expect([byOwner.exitCode, byOwner.output]).toEqual([1, expect.stringContaining('Did you mean "leads"?')]);
    const byMember = await run(repo, { 'check-teams': true });
    expect(byMember.exitCode).toBe(/^1\.2[2-6]\./.test(live.version) ? 1 : 3);
  });
});
