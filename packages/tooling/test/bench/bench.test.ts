import { describe, expect, test } from '@jest/globals';
import { commands } from '@molecule/gates-cli/commands.generated';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { send } from '@molecule/gates-testkit/http';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { changeTo, judged } from '../../src/bench/change';
import { startCountingProxy } from '../../src/bench/counting-proxy';
import { median, table } from '../../src/bench/figures';
import { generateWorkflows } from '../../src/bench/workflows';

describe('figures', () => {
  test.each([
    [[7], 7],
    [[10, 9, 100], 10],
    [[4, 1, 2, 100], 3],
  ])('the median of %j is %d', (values, middle) => {
    expect(median(values)).toBe(middle);
  });

  test('a table lines up', () => {
    expect(table([{ Work: 'audit', N: 1 }]).split('\n')).toEqual([
      '| Work  | N   |',
      '| ----- | --- |',
      '| audit | 1   |',
    ]);
  });
});

describe('the measured change', () => {
  test.each(Object.entries(judged))('gives %s its work, and no error', async (name, prints) => {
    const change = changeTo(generateWorkflows(3), '1.24.7');
    const repo = tempRepo(change.base);
    repo.commit(change.head, { branch: 'topic' });
    const flags = { offline: true, 'gitea-version': '1.24.7', base: 'main', require: [change.required] };
    const { output, exitCode } = await runGate((await commands[name].load()).gate, { flags, dir: repo.dir });
    expect(output).toMatch(prints);
    expect(exitCode).toBe(0);
  });

  test('needs a workflow for pull requests', () => {
    expect(() => changeTo({}, '1.24.7')).toThrow('The benchmark needs a workflow that every pull request starts.');
  });
});

test('the proxy passes requests on, and counts them', async () => {
  const proxy = await startCountingProxy((await startFakeGitea({ version: '1.22.6' })).url);
  const found = await send('GET', `${proxy.url}/api/v1/version`);
  const missing = await send('GET', `${proxy.url}/api/v1/repos/acme/none`);
  proxy.stop();
  expect([found.body, missing.status, proxy.count()]).toEqual([{ version: '1.22.6' }, 404, 2]);
});
