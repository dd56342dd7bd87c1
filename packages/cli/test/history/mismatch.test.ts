import { expect, test } from '@jest/globals';
import { CI, gist, job, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { parse } from 'yaml';
import { BUILD, chain, history, pullWith, scene } from './scene';

const [OLD, NEW] = ['/ test (pull_request)', 'ci.yml / test (pull_request)'];
const nameless = { [CI]: workflow({ name: "''" }) };
const lint = (on) => ({ [CI]: workflow(), [OTHER]: workflow({ name: 'Lint', on }) });
const LINT = 'Lint / test (pull_request)';
const verdicts = async (repo, flags) => (await history(repo, flags)).report.details.pulls.map(({ model }) => model);

test.each([
  ['1.22.6', '1.27.0', OLD, NEW],
  ['1.27.0', '1.22.6', NEW, OLD],
])('a server of %s that is judged as %s is a mismatch', async (version, given, posted, predicted) => {
  const repo = await scene(version, nameless, [posted]);
  pullWith(repo, { [posted]: 'success' });
  expect(gist((await history(repo)).report)).toEqual([]);
  const { report } = await history(repo, { 'gitea-version': given });
  expect(report.findings.filter(({ rule }) => rule === 'model-mismatch')).toMatchObject([
    {
      message: `#1 got contexts that differ from those that we predict for Gitea ${given}: the server posted "${posted}", and it did not post "${predicted}"`,
      fix: 'leave out `--gitea-version`, or correct it',
      url: `${repo.gitea.url}/acme/app/pulls/1`,
    },
  ]);
});

test('the contexts of an earlier release are an upgrade, unless an older pull request has the new ones', async () => {
  const repo = await scene('1.27.0', nameless, ['*']);
  for (const context of [OLD, NEW]) pullWith(repo, { [context]: 'success' });
  const { report, output } = await history(repo);
  expect(gist(report)).toEqual(['note history-assumed']);
  expect(output).toContain('we assume that the server was upgraded to Gitea 1.27.0 after #1');
  pullWith(repo, { [OLD]: 'success' });
  expect(await verdicts(repo)).toEqual(['differs', 'agrees', 'before-upgrade']);
});

test('the case holds none of the names, and still shows how they relate', async () => {
  const keys = ['name: Zahlung Ü 4711 ${{ matrix.kunde }}', 'strategy: {matrix: {kunde: [acme_gmbh]}}'];
  const files = { '.gitea/workflows/geheim.yml': workflow({ name: '秘密', jobs: [job('billing', { keys })] }) };
  const repo = await scene('1.27.0', files, ['*']);
  pullWith(repo, { '秘密 / Zahlung (pull_request)': 'success' });
  const { quote } = (await history(repo)).report.findings[0];
  expect(parse(quote.join('\n'))).toEqual({
    server: 'Gitea 1.27.0',
    'judged-for': 'Gitea 1.27.0',
    'posted-but-not-predicted': ['w1 / w2 (pull_request)'],
    'predicted-but-not-posted': ['w1 / w2 w3 w4 w5 (pull_request)'],
    workflows: [
      {
        file: '.gitea/workflows/w6.yml',
        name: 'w1',
        on: { pull_request: [] },
        jobs: { w8: { name: 'w2 w3 w4 ${{ matrix.w7 }}', legs: ['(w5)'] } },
      },
    ],
  });
});

test('a job that is missing from a run, and a workflow that stayed silent, are mismatches', async () => {
  for (const [files, absent] of [
    [{ [CI]: chain() }, BUILD],
    [lint('pull_request'), LINT],
    [lint("{pull_request: {paths: ['*.txt']}}"), LINT],
  ]) {
    const repo = await scene('1.24.7', files);
    pullWith(repo, { [TEST]: 'success' });
    expect((await history(repo)).output).toContain(`the server did not post "${absent}"`);
  }
});

test('a run that a filter should have kept out is a mismatch, unless the target was changed', async () => {
  const repo = await scene('1.24.7', lint('{pull_request: {branches: [next]}}'));
  repo.setBranch('next', 'main');
  pullWith(repo, { [TEST]: 'success', [LINT]: 'success' });
  pullWith(repo, { [TEST]: 'success', [LINT]: 'success' }, { base: 'next' }).retarget('main');
  pullWith(repo, { [TEST]: 'success' }).retarget('next');
  expect(await verdicts(repo)).toEqual(['agrees', 'agrees', 'differs']);
});

test('`skipped` for a filtered workflow depends on the protection of that time, and on the release', async () => {
  const repo = await scene('1.27.0', lint('{pull_request: {paths: [src/**]}}'), [TEST, LINT]);
  pullWith(repo, { [TEST]: 'success' });
  const { sha } = pullWith(repo, { [TEST]: 'success' });
  repo.postStatus(sha, { context: LINT, state: 'skipped', description: 'Skipped', creator: null });
  expect(await verdicts(repo)).toEqual(['agrees', 'agrees']);
  expect(await verdicts(repo, { 'gitea-version': '1.26.3' })).toEqual(['differs', 'agrees']);
});

test('a disabled workflow, a skip string, a service and a scoped workflow are no mismatch', async () => {
  const repo = await scene('1.27.0', lint('pull_request'));
  repo.disabledWorkflows.add('other.yml');
  const { sha } = pullWith(repo, { [TEST]: 'success', 'acme/policy: Scan / scan (pull_request)': 'success' });
  repo.postStatus(sha, { context: 'Jenkins / build (push)', state: 'success' });
  pullWith(repo, {}, { message: 'Typo [skip ci]' });
  expect(await verdicts(repo)).toEqual(['agrees', 'agrees']);
});

test("the prediction comes from the workflows of that commit, and for `pull_request_target` from the target's", async () => {
  const on = 'pull_request_target';
  const repo = await scene('1.27.0', lint(on));
  const files = { [CI]: workflow({ name: 'New' }), [OTHER]: workflow({ name: 'Renamed', on }) };
  pullWith(repo, { 'New / test (pull_request)': 'success', [`Lint / test (${on})`]: 'success' }, { files }).merge();
  repo.commit({ [CI]: chain() });
  expect(await verdicts(repo)).toEqual(['agrees']);
});

test('a timeline that is refused is named, since it can hide a mismatch', async () => {
  const repo = await scene('1.27.0', lint('pull_request'));
  pullWith(repo, { [TEST]: 'success' });
  expect(gist((await history(repo)).report)).toEqual(['warning model-mismatch']);
  repo.gitea.failRequest(/timeline/, '403', { always: true });
  expect((await history(repo)).output).toContain('the timeline of #1 cannot be read');
});
