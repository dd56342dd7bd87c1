import { describe, expect, test } from '@jest/globals';
import { CI, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { explain, scene } from './scene';

const BUILD = 'CI / build (pull_request)';
const chain = workflow({ jobs: [job('build'), job('test', { keys: ['needs: build'] })] });
const forMain = { [CI]: workflow({ on: '{pull_request: {branches: [main]}}' }) };
const told = async (staged, user) => {
  const { report } = await explain(staged, user);
  return [report.details.state, report.findings[0].message];
};

describe('a changed target', () => {
  test.each(['1.22.6', '1.26.3'])('keeps the check from being posted on %s', async (version) => {
    const staged = await scene({ version, base: forMain });
    staged.pull.retarget('other');
    staged.pull.retarget('main');
    expect(await told(staged)).toEqual([
      'blocked',
      `"${TEST}" will never be posted: the target was changed from other to main, which starts no run`,
    ]);
  });

  test('leaves the earlier `skipped` to pass on 1.27', async () => {
    const staged = await scene({ version: '1.27.0', base: forMain });
    staged.pull.retarget('other');
    staged.repo.postStatus(staged.pull.sha, { context: TEST, state: 'skipped', creator: null });
    staged.pull.retarget('main');
    expect(await told(staged)).toEqual(['passing', expect.stringContaining('only skipped: the target was changed')]);
  });

  test('is not blamed where the workflow runs for any target', async () => {
    const staged = await scene();
    for (const target of ['other', 'main']) staged.pull.retarget(target);
    expect((await told(staged))[0]).toBe('waiting');
  });
});

test("a job's token that opened the pull request, or pushed its head, is named", async () => {
  const opened = await scene({ author: 'gitea-actions' });
  expect(await told(opened)).toEqual(['blocked', expect.stringContaining("was opened with a job's token")]);
  opened.pull.push({ 'a.txt': 'a' });
  expect(await told(opened)).toEqual(['blocked', expect.stringContaining("the head was pushed with a job's token")]);
  opened.pull.timeline.at(-1).user = 'author';
  expect((await told(opened))[0]).toBe('waiting');
});

test('Actions that is switched off is named', async () => {
  const staged = await scene();
  staged.repo.options.actions = false;
  expect(await told(staged)).toEqual(['blocked', expect.stringContaining('Actions is switched off')]);
});

describe('the label that a job waits for', () => {
  const waiting = async (version, text) => {
    const staged = await scene({ version, base: { [CI]: text.replace('ubuntu-latest', 'gpu') } });
    for (const context of text === chain ? [BUILD, TEST] : [TEST]) {
      staged.repo.runJob(staged.pull.sha, { context, result: 'waiting' });
    }
    return staged;
  };

  test('is missing only for a token that lists all runners', async () => {
    const staged = await waiting('1.25.4', workflow());
    expect(await told(staged)).toEqual(['blocked', expect.stringContaining('no runner has the label "gpu"')]);
    expect(await told(staged, 'peer')).toEqual([
      'waiting',
      `"${TEST}" is pending: it waits for a runner with the label "gpu"`,
    ]);
    staged.fake.runners.push({ labels: ['gpu'], offline: true });
    expect((await explain(staged)).output).toContain('Each such runner that we can see is offline.');
  });

  test('is named for a job that the required one needs', async () => {
    expect(await told(await waiting('1.22.6', chain))).toEqual([
      'waiting',
      expect.stringContaining('for the job "build" it waits for a runner with the label "gpu"'),
    ]);
  });
});

describe('a pending status whose run has ended', () => {
  const ended = ['blocked', `"${TEST}" will stay pending: its run has ended without posting a result`];

  test.each(['1.24.7', '1.27.0'])('is told by the server on %s', async (version) => {
    const staged = await scene({ version });
    const running = staged.repo.runJob(staged.pull.sha, { context: TEST, result: 'running' });
    expect((await told(staged))[0]).toBe('waiting');
    running.result = 'success';
    expect(await told(staged)).toEqual(ended);
  });

  test('is not one whose job has posted its result since we looked', async () => {
    const staged = await scene();
    const running = staged.repo.runJob(staged.pull.sha, { context: TEST, result: 'running' });
    staged.fake.route('GET', '/repos/{owner}/{repo}/actions/jobs/{id}', () => void running.finish('success'));
    expect((await told(staged))[0]).toBe('waiting');
  });

  test('shows on 1.22 by a later job of the run', async () => {
    const staged = await scene({
      version: '1.22.6',
      base: { [CI]: workflow({ jobs: [job('test'), job('build', { keys: ['needs: test'] })] }) },
    });
    const sameRunAs = staged.repo.runJob(staged.pull.sha, { context: TEST, result: 'running' });
    staged.repo.runJob(staged.pull.sha, { context: BUILD, sameRunAs });
    expect(await told(staged)).toEqual(ended);
  });

  test('can have been posted over the result', async () => {
    const staged = await scene({ version: '1.22.6' });
    staged.repo.runJob(staged.pull.sha, { context: TEST });
    staged.repo.postStatus(staged.pull.sha, { context: TEST, state: 'pending' });
    expect(await told(staged)).toEqual(['blocked', expect.stringContaining('its run has ended, and "root" posted')]);
  });
});

describe('one of our gates that failed', () => {
  const GATE = 'Gates / test (pull_request)';
  async function failedGate(version, log) {
    const gates = workflow({ name: 'Gates' }).replace(/run: [^}]*/, 'uses: molecule/lint-required-no-paths@v1');
    const filtered = workflow({ on: '{pull_request: {paths: [.gitea/**]}}' });
    const staged = await scene({ version, base: { [CI]: workflow(), [OTHER]: gates }, files: { [CI]: filtered } });
    staged.repo.protect('main', [TEST, GATE]);
    staged.repo.runJob(staged.pull.sha, { context: TEST });
    staged.repo.runJob(staged.pull.sha, { context: GATE, result: 'failure', log });
    const [finding] = (await explain(staged)).report.findings;
    expect(staged.fake.writes).toEqual([]);
    return finding;
  }

  test('is quoted from its log', async () => {
    const report = ['error[required-path-filter]: the words', '  --> ci.yml:2'];
    const log = ['Start', ...report, '', 'note[undecided]: other', '  more'].map(
      (line) => `2026-01-01T00:00:00.0000000Z ${line}\n`,
    );
    expect(await failedGate('1.27.0', log.join(''))).toMatchObject({ rule: 'check-failed', quote: report });
  });

  test('is run again where the log is closed', async () => {
    const { quote } = await failedGate('1.22.6');
    expect(quote.slice(0, 2)).toEqual([expect.stringMatching(/^error\[required-path-filter]/), `  --> ${CI}:2`]);
  });
});
