import { expect, test } from '@jest/globals';
import { publishCheckout } from '@molecule/gates-testkit/live/checkout-action';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';
import { breakingMusts } from './broken-plugins';
import { startPlugin } from './plugin';

const [workflow] = readmeExamples('memory-plugin-conformance');

describeLive('memory-plugin-conformance', { runner: true }, (live) => {
  test('passes a conforming plugin and fails a broken one', async () => {
    await publishCheckout(live);
    await live.publishAction('memory-plugin-conformance');
    const repo = await live.createRepo({ private: false, files: { 'README.md': 'hello\n' } });
    const runAgainst = async (plugin) => {
      const files = { '.gitea/workflows/plugin.yml': workflow.replace('http://127.0.0.1:9100', plugin.url) };
      const status = await (await repo.openPull({ files })).waitFor('Plugin / conformance (pull_request)');
      expect(plugin.namespaces.size).toBe(0);
      expect(plugin.calls.filter(({ headers }) => headers.authorization)).toEqual([]);
      return [status.status, await repo.log(status)];
    };

    expect(await runAgainst(await startPlugin())).toEqual([
      'success',
      expect.stringContaining('No errors. 63 of 63 checks passed'),
    ]);
    expect(await runAgainst(await startPlugin(breakingMusts.S2))).toEqual([
      'failure',
      expect.stringContaining('received: 200 {"memories":null}'),
    ]);
  });
});

test('runs that race on one plugin all pass, and leave nothing in it', async () => {
  const plugin = await startPlugin();
  const flags = { url: plugin.url, 'embedding-dimension': '8' };
  const runs = await Promise.all([1, 2, 3].map(() => runGate(gate, { flags })));
  expect([runs.map(({ exitCode, output }) => exitCode && output), plugin.namespaces.size]).toEqual([[0, 0, 0], 0]);
});
