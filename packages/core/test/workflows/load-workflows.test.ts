import { describe, expect, jest, test } from '@jest/globals';
import { contextsOf } from '../../src/model/workflows/contexts';
import { predictPull, predictPush } from '../../src/model/workflows/predict';
import { findHiddenWorkflowFiles, findWorkflowFiles } from '../../src/read/sources/workflow-files';
import { loadWorkflows } from '../../src/read/workflows/load-workflows';
import { WorkflowParser } from '../../src/read/workflows/workflow-parser';
import { profileOf, snapshotOf } from './in-memory';

const newest = profileOf('1.27.0');
const inFolder = (files) =>
  snapshotOf(Object.fromEntries(Object.entries(files).map(([name, text]) => [`.gitea/workflows/${name}.yml`, text])));
const simple = (name, on = 'push', job = '{}') => `name: ${name}\non: ${on}\njobs:\n  test: ${job}\n`;
const names = (contexts) => contexts.map(({ context }) => context);

test('.gitea hides .github, unless another folder is named', async () => {
  const snapshot = snapshotOf({
    '.gitea/workflows/README': '',
    '.github/workflows/a.yml': '',
    'ci/sub/b.yaml': simple('B'),
  });
  const { folder, files } = await findWorkflowFiles(snapshot, { readsForgejoFolder: false });
  expect({ folder, files }).toEqual({ folder: '.gitea/workflows', files: [] });
  expect(await findHiddenWorkflowFiles(snapshot, folder)).toMatchObject([{ path: '.github/workflows/a.yml' }]);
  expect((await loadWorkflows(snapshot, newest, { folder: './ci/' })).workflows).toMatchObject([{ id: 'sub/b.yaml' }]);
});

test('a file is read once for each content, and only if it is wanted', async () => {
  const read = jest.fn(async () => Buffer.from(simple('A')));
  const files = ['a', 'b'].map((id) => ({ path: `.gitea/workflows/${id}.yml`, id, size: 1, read }));
  const parser = new WorkflowParser(newest);
  const load = () => loadWorkflows({ list: async () => files }, newest, { parser, only: ({ id }) => id === 'a' });
  expect(await load()).toEqual(await load());
  expect(read).toHaveBeenCalledTimes(1);
});

describe('a call on 1.27', () => {
  const lib = `on:
  workflow_call:
    inputs: {word: {type: string, required: true}, flag: {type: boolean}}
jobs:
  inner: {name: '\${{ inputs.word }}', strategy: {matrix: {n: [1]}}}`;
  const load = (job, options?) => loadWorkflows(inFolder({ ci: simple('CI', 'push', job), lib }), newest, options);
  const local = 'uses: ./.gitea/workflows/lib.yml';
  const remote = (server = '') => `{uses: '${server}acme/lib/.gitea/workflows/lib.yml@v1', with: {word: far}}`;

  test("posts the called jobs, under the caller's file name if their workflow has none", async () => {
    const { workflows } = await load(`{${local}, with: {word: hello}}`);
    expect(contextsOf(workflows[0], newest)).toMatchObject([
      { context: 'CI / test (push)' },
      {
        context: 'ci.yml / hello (push)',
        caller: { key: 'test' },
        place: { file: '.gitea/workflows/lib.yml', line: 5 },
      },
    ]);
  });

  test.each([
    [`{${local}}`, 'its required input `word` is not given'],
    [`{${local}, with: {word: a, flag: 'true'}}`, 'its input `flag` takes a boolean'],
    [`{${local}, with: {word: a}, secrets: {key: '\${{ secrets.K }}'}}`, 'it declares no secret `key`'],
    ['{uses: ./.gitea/workflows/ci.yml}', 'it has no `workflow_call` trigger'],
    ['{uses: ./.gitea/workflows/no.yml}', 'there is no such file'],
    ['{uses: ./lib.yml}', 'that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref'],
  ])('%s gets the caller ignored', async (job, why) => {
    expect((await load(job)).ignored).toMatchObject([
      { reason: expect.stringContaining(`, but ${why}`), place: { line: 4 } },
    ]);
  });

  test('that waits for another job fails only later', async () => {
    expect((await load(`{${local}, needs: x}`)).ignored).toEqual([]);
  });

  test.each(['', 'http://git.test/sub/'])('to %sanother repository is looked up there', async (server) => {
    const openRepository = jest.fn(async () => inFolder({ lib }));
    const { workflows } = await load(remote(server), { openRepository, serverUrl: 'http://git.test/sub' });
    expect(names(contextsOf(workflows[0], newest))).toEqual(['CI / test (push)', 'ci.yml / far (push)']);
    expect(openRepository).toHaveBeenCalledWith('acme/lib', 'v1');
  });

  test.each([
    [remote(), undefined, 'which cannot be looked up without a server'],
    [remote(), async () => 'unknown', 'which this token cannot see'],
    [
      remote('https://git.test/'),
      async () => inFolder({ lib }),
      'which the server refuses unless that is its own address',
    ],
  ])('%s is undecided (%#)', async (job, openRepository, why) => {
    expect(await load(job, { openRepository })).toMatchObject({
      ignored: [],
      undecided: [{ reason: expect.stringContaining(why) }],
    });
  });

  test('that calls itself ends', async () => {
    const loop = simple('Loop', '[push, workflow_call]', '{uses: ./.gitea/workflows/loop.yml}');
    expect(contextsOf((await loadWorkflows(inFolder({ loop }), newest)).workflows[0], newest)).toHaveLength(2);
  });
});

describe('a chain of calls on 1.27', () => {
  const calling = (on, next) => simple('W', on, `{uses: ./.gitea/workflows/w${next}.yml}`);
  async function doubtsOf(depth, last = simple('W', 'workflow_call')) {
    const files = { ci: calling('push', 1), [`w${depth}`]: last };
    for (let n = 1; n < depth; n++) files[`w${n}`] = calling('workflow_call', n + 1);
    const { undecided } = await loadWorkflows(inFolder(files), newest);
    return undecided.filter(({ file }) => file.endsWith('/ci.yml')).map(({ reason }) => reason);
  }

  test('is followed for ten calls, and is a doubt after that', async () => {
    expect(await doubtsOf(10)).toEqual([]);
    expect(await doubtsOf(11)).toEqual([expect.stringContaining('w11.yml, which is more than 10 calls deep')]);
  });

  test('is a doubt if it is a circle', async () => {
    const doubts = await doubtsOf(2, calling('workflow_call', 1));
    expect(doubts).toEqual([expect.stringContaining('w1.yml, which leads back to this call')]);
  });
});

test.each([
  ['1.25.4', simple('B', 'push', ''), ['A']],
  ['1.25.4', simple('B', 'release', ''), ['A', 'C']],
  ['1.26.3', simple('B', 'push', ''), ['A', 'C']],
  ['1.27.0', simple('B', 'release', "{strategy: {matrix: {include: '${{ vars.X }}'}}}"), []],
])('on %s, %j leaves %j running', async (version, b, running) => {
  const workflows = await loadWorkflows(inFolder({ a: simple('A'), b, c: simple('C') }), profileOf(version));
  const predicted = predictPush({ workflows, branch: 'main', changedFiles: [] }, profileOf(version));
  expect(predicted.map(({ workflow }) => workflow.name)).toEqual(running);
});

test.each([
  ['1.23.8', []],
  ['1.24.0', ['A / test (pull_request)']],
])('on %s a label posts %j, whatever the title', async (version, contexts) => {
  const head = await loadWorkflows(
    inFolder({ a: simple('A', '{pull_request: {types: [labeled]}}') }),
    profileOf(version),
  );
  const pull = { head, target: head, action: 'labeled', targetBranch: 'main', changedFiles: [], title: '[skip ci]' };
  expect(names(predictPull(pull, profileOf(version)))).toEqual(contexts);
});

describe('all workflows together', () => {
  const many = (count, text) => inFolder(Object.fromEntries(Array.from({ length: count }, (_, n) => [10 + n, text])));

  test('are not fetched past the limit on their size', async () => {
    const read = jest.fn();
    const files = [...'abcdefghi'].map((name) => ({ path: `.gitea/workflows/${name}.yml`, size: 4_000_000, read }));
    await expect(loadWorkflows({ list: async () => files }, newest)).rejects.toThrow(
      '.gitea/workflows/i.yml is over the limit of 33,554,432 bytes in all workflows together',
    );
    expect(read).not.toHaveBeenCalled();
  });

  test('are not checked past the limit on their parts', async () => {
    const axis = `[${Array.from({ length: 64 }, (_, n) => n).join()}]`;
    const wide = simple('A', 'push', `{strategy: {matrix: {a: ${axis}, b: ${axis}}}}`);
    await expect(loadWorkflows(many(80, wide), newest)).rejects.toThrow(
      '.gitea/workflows/22.yml is over the limit of 50,000 files, jobs, matrix legs and steps in all workflows together',
    );
  });

  test.each([
    ['1,000,000 YAML keys and values in all', 6, `{unread: [${'a,'.repeat(190_000)}]}`],
    ['5,000,000 characters in the scripts of all', 6, `{steps: [{run: ${'a'.repeat(900_000)}}]}`],
    ['2,000,000 characters in the expressions of all', 3, `{steps: [{if: ${'a'.repeat(900_000)}}]}`],
    ['2,000,000 characters in the expressions of all', 3, `{env: {A: "\${{ ${'a'.repeat(900_000)} }}"}}`],
  ])('are not checked past the limit of %s workflows', async (limit, count, job) => {
    await expect(loadWorkflows(many(count + 1, simple('A', 'push', job)), newest)).rejects.toThrow(
      `.gitea/workflows/${9 + count}.yml is over the limit of ${limit} workflows together`,
    );
  });
});

test('a file is read once however often a workflow calls it', async () => {
  const call = '{uses: ./.gitea/workflows/lib.yml}';
  const files = inFolder({ ci: `${simple('CI', 'push', call)}  again: ${call}\n`, lib: simple('L', 'workflow_call') });
  const find = jest.fn(files.find);
  const { workflows } = await loadWorkflows({ ...files, find }, newest);
  expect(workflows[0].jobs.map(({ called }) => called.name)).toEqual(['L', 'L']);
  expect(find).toHaveBeenCalledTimes(1);
});
