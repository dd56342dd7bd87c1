import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { decideMerge } from '../src/model/protection/merge';
import { predictPull, predictPush } from '../src/model/workflows/predict';
import { loadWorkflows } from '../src/read/workflows/load-workflows';
import { generateWorkflows, libraryFile } from './workflows/generated-workflows';
import { profileOf, snapshotOf } from './workflows/in-memory';

const seeds = (process.env.SEEDS ?? '1').split(',').map(Number);
// Gitea makes every run before it answers a request, and with 200 workflows 1.25 can take minutes over it.
const batchSize = 25;
const batches = seeds.flatMap((seed) => {
  const { [libraryFile]: library, ...generated } = generateWorkflows(200, seed);
  return Array.from({ length: 200 / batchSize }, (_, index) => {
    const first = index * batchSize;
    const files = Object.fromEntries(Object.entries(generated).slice(first, first + batchSize));
    return { seed, first, files: { ...files, [libraryFile]: library } };
  });
});
const required = ['*'];
const change = { 'src/app.js': '1\n' };
const facts = { changedFiles: Object.keys(change), required };
const label = (context, filtered) => (filtered ? `${context} [filtered]` : context);

const workflow = (name, job, on = 'push') => `name: ${name}\non: ${on}\njobs:\n  test: ${job}\n`;
const sound = '{runs-on: any, steps: [run: echo]}';

describeLive('the model against a real server', { runner: false }, (gitea) => {
  const profile = () => profileOf(gitea.version);
  const load = (files) => loadWorkflows(snapshotOf(files), profile());

  /** What only one of the two says, once the server has caught up: it posts a called workflow's jobs a moment later. */
  async function differences(repo, sha, predicted) {
    const expected = new Set(predicted.map(({ context, filtered }) => label(context, filtered)));
    for (let tries = 1; ; tries++) {
      const rows = await repo.history(sha);
      const posted = new Set(rows.map((row) => label(row.context, row.target_url === '')));
      const onlyPredicted = [...expected].filter((context) => !posted.has(context));
      const onlyPosted = [...posted].filter((context) => !expected.has(context));
      if (onlyPredicted.length === 0 || tries === 3) return { onlyPredicted, onlyPosted };
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
  const none = { onlyPredicted: [], onlyPosted: [] };

  test.each(batches)('generated workflows post what is predicted: seed $seed, from $first on', async ({ files }) => {
    // One of these would silence all the others.
    for (const { file, crashesEvent } of (await load(files)).ignored) if (crashesEvent) delete files[file];
    const set = await load(files);
    const repo = await gitea.createRepo();
    await repo.push('main', files, { message: '[skip ci]' });
    await repo.protect('main', required);
    await repo.openPull({ files: change, head: 'feature/x' });

    const pull = { head: set, target: set, action: 'opened', targetBranch: 'main', headBranch: 'feature/x' };
    const predicted = [
      ...predictPush({ workflows: set, branch: 'feature/x', ...facts }, profile()),
      ...predictPull({ ...pull, ...facts }, profile()),
    ];
    expect(predicted.length).toBeGreaterThan(batchSize / 4);
    expect(await differences(repo, repo.clone.sha('feature/x'), predicted)).toEqual(none);
  });

  test.each([
    ['a job with no body', workflow('B', '')],
    ['a job with no body that the event does not start', workflow('B', '', 'release')],
    ['an include that is an expression', workflow('B', "{strategy: {matrix: {include: '${{ vars.X }}'}}}")],
    ['an exclude that is a word', workflow('B', '{strategy: {matrix: {a: [1], exclude: [a]}}}')],
  ])('%s stops the workflows that it is predicted to', async (_, text) => {
    const files = {
      '.gitea/workflows/a.yml': workflow('A', sound),
      '.gitea/workflows/b.yml': text,
      '.gitea/workflows/c.yml': workflow('C', sound),
    };
    const repo = await gitea.createRepo({ files: { 'README.md': '' } });
    const sha = await repo.push('main', files);
    const predicted = predictPush({ workflows: await load(files), branch: 'main', changedFiles: [] }, profile());
    expect(await differences(repo, sha, predicted)).toEqual(none);
  });

  test.each(['{a', 'x{b,a', 'x{b,c', '[a-z0-9]', '[!b-z]', '\\w', 'a\\', '[]', '{b,{a,c}}', 'a}'])(
    'the pattern %s decides a merge as predicted',
    async (pattern) => {
      const repo = await gitea.createRepo({ files: { 'README.md': '' } });
      const patterns = [pattern, 'other'];
      const pull = await repo.openPull({ files: change, head: 'topic' });
      await repo.protect('main', patterns);
      const post = ({ context, state }) => repo.postStatus(repo.clone.sha('topic'), context, state);
      const statuses = [
        { context: 'other', state: 'success' },
        { context: 'a', state: 'success' },
      ];
      for (const status of statuses) await post(status);
      const { allowed } = decideMerge({ protected: true, checksEnabled: true, patterns }, statuses, profile());
      expect(await pull.merge()).toMatchObject({ merged: allowed });
    },
  );
});
