import { expect, test } from '@jest/globals';
import { contextCases, decodeFiles, onEachVersion } from '@molecule/gates-testkit/recordings';
import { predictPull, predictPush, pullDiffStart } from '../../src/model/workflows/predict';
import { loadWorkflows } from '../../src/read/workflows/load-workflows';
import { profileOf, snapshotOf } from './in-memory';

const apply = (tree, change = {}) =>
  Object.fromEntries(Object.entries({ ...tree, ...decodeFiles(change) }).filter(([, content]) => content !== null));

const diff = (from, to) =>
  Object.keys({ ...from, ...to }).filter((path) => !from[path] || !to[path] || !from[path].equals(to[path]));

const posted = (contexts) => Object.fromEntries(contexts.map(({ context, filtered }) => [context, filtered]));
const seen = (states) =>
  states && Object.fromEntries(Object.entries(states).map(([context, state]) => [context, state === 'skipped']));

test.each(onEachVersion(contextCases()))('$name on $version', async ({ version, given, outcome }) => {
  const profile = profileOf(version);
  const { target: targetBranch = 'main', message, title, required } = given;
  const headBranch = 'feature/x';
  const load = (tree) =>
    loadWorkflows(snapshotOf(tree), profile, { serverUrl: 'http://127.0.0.1', openRepository: async () => 'missing' });
  const push = async (from, to, facts) =>
    predictPush({ workflows: await load(to), branch: headBranch, changedFiles: diff(from, to), ...facts }, profile);

  const base = apply({}, given.base);
  const head = apply(base, given.head);
  const target = apply(base, given.base_after);
  const pull = async (tree, facts) => {
    const changedFiles = diff(pullDiffStart(profile) === 'target-tip' ? target : base, tree);
    const sets = { head: await load(tree), target: await load(target) };
    return predictPull({ ...sets, targetBranch, headBranch, changedFiles, title, required, ...facts }, profile);
  };
  const headPushed = await push(base, head, { message, required });
  const updated = apply(head, given.then);

  expect({
    basePushed: posted(await push({}, base, { branch: targetBranch })),
    headPushed: posted(headPushed),
    pullOpened: posted([...headPushed, ...(await pull(head, { action: 'opened', message }))]),
    pullUpdated:
      given.then &&
      posted([...(await push(head, updated, { required })), ...(await pull(updated, { action: 'synchronize' }))]),
  }).toEqual({
    basePushed: seen(outcome.basePushed),
    headPushed: seen(outcome.headPushed),
    pullOpened: seen(outcome.pullOpened ?? {}),
    pullUpdated: seen(outcome.pullUpdated),
  });
});
