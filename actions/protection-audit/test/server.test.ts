import { expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, gist, TEST } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { HOLE, holed, seed, testing } from './scene';

const on = (labels) => ({ [CI]: testing().replace('ubuntu-latest', labels) });
const [missing, unknown] = [['error runner-missing'], ['note runner-missing']];

test.each([
  ['no runner has the label', 'gpu', [], 'root', missing],
  ['a runner has it, although it is offline', 'gpu', [{ labels: ['gpu'], offline: true }], 'root', []],
  ['only a disabled runner has it', 'gpu', [{ labels: ['gpu'], disabled: true }], 'root', missing],
  ['two runners have one label each', '[gpu, ubuntu-latest]', [{ labels: ['gpu'] }], 'root', missing],
  ['runners are started on demand', 'gpu', [{ labels: ['arm'], ephemeral: true }], 'root', unknown],
  [
    "the token may list only the repository's runners",
    'gpu',
    [{ labels: ['a'], owner: 'acme/app' }],
    'keeper',
    unknown,
  ],
  ['the token may list no runner', 'gpu', [], 'peer', unknown],
])('runner labels: %s', async (_, labels, runners, user, expected) => {
  const fake = await startFakeGitea({ version: '1.27.0', pageSize: 1 });
  fake.runners.push(...runners);
  const repo = seed(fake, on(labels));
  repo.access.set('keeper', 'admin');
  expect(gist((await runGate(gate, { env: repo.env(fake.token(user)) })).report)).toEqual(expected);
});

test("labels in the flags come before the server's", async () => {
  const fake = await startFakeGitea({ version: '1.27.0' });
  const env = seed(fake, on('gpu')).env(fake.token('root'));
  expect((await runGate(gate, { env, flags: { 'runner-label': 'gpu' } })).exitCode).toBe(0);
});

test.each(['1.22.6', '1.27.0'])('Actions that is switched off is a wedge on %s', async (version) => {
  const repo = (await startFakeGitea({ version })).createRepo('acme/app', {
    files: on('ubuntu-latest'),
    actions: false,
  });
  repo.protect('main', [TEST, 'CI / *']);
  const { report, exitCode } = await runGate(gate, { env: repo.env() });
  expect([exitCode, gist(report)]).toEqual([1, ['error actions-switched-off']]);
  expect(report.requirements.map(({ status }) => status)).toEqual(['wedge', 'wedge']);
});

test('a public repository is audited without a token, with a note on what a visitor cannot see', async () => {
  const fake = await startFakeGitea({ version: '1.27.0' });
  fake.createRepo('acme/app', { files: { [CI]: holed() }, private: false }).protect('main', [TEST]);
  const { report, output } = await runGate(gate, {
    env: { GITEA_HOST: fake.url, REPO: 'acme/app' },
    flags: { verbose: true },
  });
  expect([gist(report), report.unverified]).toEqual([[`error ${HOLE}`, 'note undecided'], []]);
  expect(output).toContain('does not tell a visitor without a token');
});

test('an organisation is read past whole pages of hidden repositories', async () => {
  const fake = await startFakeGitea({ pageSize: 2 });
  seed(fake, { [CI]: testing() }, [TEST], 'acme/sound');
  for (let index = 0; index < 7; index++) fake.createRepo(`acme/hidden-${index}`).access.set('peer', 'none');
  seed(fake, { [CI]: holed() }, [TEST], 'acme/holed');
  const env = { GITEA_HOST: fake.url, GITEA_TOKEN: fake.token('peer') };
  const { exitCode, report } = await runGate(gate, { flags: { org: 'acme' }, env });
  expect([exitCode, report.checked.repositories]).toEqual([1, 2]);
});
