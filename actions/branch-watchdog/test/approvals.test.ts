import { expect, test } from '@jest/globals';
import type { FakePull } from '@molecule/gates-testkit/fake/pull';
import { scene } from './scene';

const configPath = '.gitea/gates.yaml';
const config = `required-approvals:
  rules:
    - { name: auth, paths: [auth/], labels: [risk], needs: [{ teams: [security], users: [dana] }] }
`;
const auth = { 'auth/login.js': 'new' };

test.each<[string, object, (pull: FakePull) => unknown, number]>([
  ['no approval', auth, (pull) => pull.merge(), 1],
  ['an approval', auth, (pull) => [pull.review('dana', ''), pull.merge()], 0],
  ['an approval of another change', auth, (pull) => [pull.review('dana', ''), pull.push({ b: '' }), pull.merge()], 1],
  ['no rule that applies', { a: '' }, (pull) => pull.merge(), 0],
  ['a label from after the merge', { a: '' }, (pull) => [pull.merge(), pull.label('risk')], 0],
  ['a label that was removed later', { a: '' }, (pull) => [pull.label('risk'), pull.merge(), pull.unlabel('risk')], 1],
  ['a change that removes the rules', { ...auth, [configPath]: null }, (pull) => pull.merge({ squash: true }), 1],
])('a merge with %s', async (_, files, act, count) => {
  const { repo, watch, issues } = await scene();
  repo.commit({ [configPath]: config });
  act(repo.openPull({ files }));
  const exitCodes = [(await watch()).exitCode, (await watch()).exitCode];
  expect(exitCodes).toEqual([0, 0]);
  expect(issues().map(({ title }) => title)).toEqual(
    Array(count).fill('Pull request #1 was merged without its approvals'),
  );
});

test('a merge from before the rule is not reported', async () => {
  const { repo, watch, issues } = await scene();
  repo.openPull({ files: auth }).merge();
  repo.commit({ [configPath]: config });
  expect([(await watch()).exitCode, issues()]).toEqual([0, []]);
});

test('a team that cannot be read is exit 3, and opens no issue', async () => {
  const { fake, repo, watch, issues } = await scene();
  fake.addTeam('acme', 'security', ['sam']);
  repo.commit({ [configPath]: config });
  const pull = repo.openPull({ files: auth });
  pull.review('sam', '');
  pull.merge();
  const exitCodes = [(await watch()).exitCode, (await watch({ token: fake.token('sam') })).exitCode];
  expect([exitCodes, issues()]).toEqual([[3, 0], []]);
});
