import { describe, expect, test } from '@jest/globals';
import { defaultChecklistContext } from '@molecule/gates-core/base';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { tableMarker } from '../src/tell/table';
import { bothAcks, config, configPath, green, red, startScene, verdicts, type Scene } from './scene';

const marker = tableMarker(defaultChecklistContext);
const halfRed = 'failure: acked: 1/2 — missing: root-cause';

/** Lets something happen just before the server takes the first such request. */
function before({ fake }: Scene, method: string, route: string, happen: () => unknown): void {
  let happened = false;
  fake.route(method, `/repos/{owner}/{repo}${route}`, async () => {
    if (happened) return;
    happened = true;
    await happen();
  });
}

describe('the status', () => {
  test('is not posted again, however many others bury it', async () => {
    const { fake, repo, pull, run } = await startScene();
    await run();
    for (let index = 0; index < 120; index++) repo.postStatus(pull.sha, { context: `ci ${index}`, state: 'success' });
    expect((await run()).output).toContain('failure (already posted)');
    expect(fake.writes).toHaveLength(1);
  });

  test('ends on the newer verdict when an older run writes last', async () => {
    const scene = await startScene();
    scene.pull.comment('peer', bothAcks);
    before(scene, 'POST', '/statuses/{sha}', () => {
      scene.pull.comment('peer', '/sop-revoke 4');
      return scene.run();
    });
    expect((await scene.run()).exitCode).toBe(1);
    expect(verdicts(scene.pull)).toEqual([halfRed, green, halfRed]);
  });

  test('follows a head that moves during the run', async () => {
    const scene = await startScene();
    before(scene, 'POST', '/statuses/{sha}', () => scene.pull.push({ b: '' }));
    await scene.run();
    expect(verdicts(scene.pull)).toEqual([red]);
  });

  test('is not left green by a pull request that never comes to rest', async () => {
    const { fake, pull, run } = await startScene();
    pull.comment('peer', bothAcks);
    fake.route('POST', '/repos/{owner}/{repo}/statuses/{sha}', ({ body }) => {
      pull.comment('peer', body.state === 'success' ? '/sop-revoke 4' : bothAcks);
    });
    expect((await run()).exitCode).toBe(3);
    expect(verdicts(pull).at(-1)).toMatch(/^error/);
  });

  test.each<[string, (scene: Scene) => unknown, number, RegExp]>([
    ['the comments cannot be read', ({ fake }) => fake.failRequest(/comments/, '404'), 3, /^error/],
    ['the statuses cannot be read', ({ fake }) => fake.failRequest(/^GET.*status/, '403'), 3, /^failure/],
    ['the config is broken', ({ repo }) => repo.commit({ [configPath]: 'items: []' }), 2, /^error/],
  ])('does not stay green after a revoke when %s', async (_, spoil, exitCode, verdict) => {
    const scene = await startScene();
    scene.pull.comment('peer', bothAcks);
    await scene.run();
    scene.pull.comment('peer', '/sop-revoke 4');
    spoil(scene);
    expect((await scene.run()).exitCode).toBe(exitCode);
    expect(verdicts(scene.pull)).toEqual([green, expect.stringMatching(verdict)]);
  });

  test('of a blocked pull request is not turned green by another with the same head', async () => {
    const { repo, pull, run } = await startScene();
    repo.commit({ [configPath]: `${config}default_mode: soft` }, { branch: 'lax' });
    repo.openPull({ head: pull.head, base: 'lax' });
    await run();
    expect((await run({ pull: '2' })).output).toContain('#1 has the same head commit and is blocked');
    expect(verdicts(pull)).toEqual([red]);
    pull.close();
    await run({ pull: '2' });
    expect(verdicts(pull).at(-1)).toMatch(/^success/);
  });

  test("takes the script's flags", async () => {
    const { fake, repo, pull, run } = await startScene();
    const local = `${tempFolder({ 'c.yaml': 'items: [{ slug: only, required_users: [a] }]' })}/c.yaml`;
    const flags = { owner: 'acme', repo: 'app', 'gitea-host': fake.url, 'status-context': 'sop', config: local };
    await run(flags, { GITEA_HOST: '', REPO: '' });
    expect(repo.status(pull.sha, 'sop')?.description).toBe('acked: 0/1 — missing: only — body-unfilled: 1');
  });

  test('is not posted in a dry run, nor is the comment', async () => {
    const { fake, run } = await startScene();
    const { exitCode, report } = await run({ 'dry-run': true, comment: true });
    expect([exitCode, report.verdict, fake.writes]).toEqual([0, 'fail', []]);
  });
});

describe('the comment', () => {
  test('is one table that is edited only when the state changes', async () => {
    const { fake, pull, run } = await startScene({ body: 'Testing: done' });
    await run({ comment: true });
    pull.comment('peer', '/sop-ack 1');
    pull.comment('author', '/sop-ack 4');
    await run({ comment: true });
    await run({ comment: true });
    expect(fake.writes.filter(({ path }) => path.includes('comments')).map(({ method }) => method)).toEqual([
      'POST',
      'PATCH',
    ]);
    expect(pull.comments[0].body).toBe(`${marker}

**Checklist:** acked: 1/2 — missing: root-cause — body-unfilled: 1

| Item | Answered | Acknowledged by | Who may | Command |
| --- | --- | --- | --- | --- |
| testing (1) | yes | peer | team qa or dana | \`/sop-ack testing\` |
| root-cause (4) | no | nobody | team managers or team leads | \`/sop-ack root-cause\` |

- the acknowledgement of "root-cause" by author does not count: the author cannot acknowledge their own pull request`);
  });

  test("is never read as commands, and its edits do not void its owner's acknowledgements", async () => {
    const { fake, pull, run } = await startScene({ config: `${config}comment: true` });
    pull.comment('peer', '/sop-ack 1');
    pull.editComment(pull.comment('peer', marker), `${marker}\n\n/sop-ack 4`);
    await run({ token: fake.token('peer') });
    expect(verdicts(pull)).toEqual([halfRed]);
    expect(pull.comments.map(({ body }) => body)).toEqual(['/sop-ack 1', expect.stringContaining('| Item |')]);
  });

  test("with its marker pasted by someone else stays that person's", async () => {
    const { pull, run } = await startScene();
    pull.comment('peer', `${marker}\n\n${bothAcks}`);
    await run({ comment: true });
    expect(pull.comments.map(({ user }) => user)).toEqual(['peer', 'bot']);
    expect(verdicts(pull)).toEqual([green]);
  });

  test('with its marker pasted above a revoke hides nothing from a token that cannot tell its owner', async () => {
    const { fake, pull, run } = await startScene();
    const token = fake.token('bot', ['write:repository', 'write:issue', 'read:organization']);
    pull.comment('peer', bothAcks);
    await run({ comment: true, token });
    pull.comment('peer', `${pull.comments[1].body}\n\n/sop-revoke 4`);
    await run({ comment: true, token });
    expect(verdicts(pull)).toEqual([green, halfRed]);
    expect(pull.comments.map(({ user }) => user)).toEqual(['peer', 'bot', 'peer']);
  });

  test('is one after two runs at once', async () => {
    const scene = await startScene();
    before(scene, 'POST', '/issues/{number}/comments', () => scene.run({ comment: true }));
    await scene.run({ comment: true });
    expect(scene.pull.comments).toHaveLength(1);
  });
});

describe('a route that is not served', () => {
  test("for the token's owner changes neither the verdict nor the comment", async () => {
    const { fake, pull, run } = await startScene();
    fake.failRequest(/^GET \/user$/, '404', { always: true });
    pull.comment('peer', bothAcks);
    expect([(await run({ comment: true })).exitCode, (await run({ comment: true })).exitCode]).toEqual([0, 0]);
    expect([verdicts(pull), pull.comments.length]).toEqual([[green], 2]);
  });

  test("for the token's owner still lets a fork's run end with a warning, and one with a secret post", async () => {
    const { fake, repo, pull, runInJob } = await startScene({ fork: true });
    fake.failRequest(/^GET \/user$/, '404', { always: true });
    const { exitCode, report } = await runInJob({ token: repo.jobToken({ fork: true }) });
    expect([exitCode, report.findings.map(({ rule }) => rule), verdicts(pull)]).toEqual([0, ['fork-run'], []]);
    await runInJob();
    expect(verdicts(pull)).toEqual([red]);
  });

  test('for the reviews leaves them to the timeline', async () => {
    const { fake, pull, run } = await startScene();
    fake.failRequest(/reviews/, '404', { always: true });
    pull.comment('peer', bothAcks);
    pull.review('peer', '/sop-revoke 4');
    expect([(await run()).exitCode, verdicts(pull)]).toEqual([1, [halfRed]]);
  });
});

test("users' text stays text in the log, the status and the comment", async () => {
  const hostile = '::error::@all <b>|##[x]\u001b[2J';
  const items = [{ slug: `a ${hostile}`, required_teams: [`../${hostile}`] }];
  const settings = JSON.stringify({ items, tier_failure_mode: { [hostile]: 'soft' } });
  const { fake, pull, run } = await startScene({ config: settings });
  pull.label(hostile);
  pull.comment('peer', `/sop-ack ${hostile}\n/sop-ack a ${hostile}`);
  const { output } = await run({ comment: true });
  const outsideCode = pull.comments[1].body.replace(marker, '').replace(/`.*`/g, '');
  expect(output).toContain('warning[team-unknown]');
  expect(output).not.toMatch(/^\s*::|##\[/m);
  expect(outsideCode).not.toMatch(/@all|<b>|&gt;\|/);
  expect([output, outsideCode, verdicts(pull)].join()).not.toContain('\u001b');
  expect(fake.requests.map(({ path }) => path).join()).not.toContain('error');
});
