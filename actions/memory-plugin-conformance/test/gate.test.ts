import { createServer } from 'node:http';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { listenOnLoopback } from '@molecule/gates-testkit/http';
import { runAction } from '@molecule/gates-testkit/run/action';
import { breakingMusts, saying } from './broken-plugins';
import { refusal, startPlugin, type Fault } from './plugin';
import { check, only } from './run';

const anonymous = (text: string) => text.replace(/gates[a-z]{20}/g, 'x').replace(/:\d{4,5}\b/g, '');
const always =
  (operation: string, reply: ReturnType<Fault>): Fault =>
  (call) =>
    call.operation === operation ? reply : undefined;

describe('the report', () => {
  test('shows the request, what was expected and what came, once for one fault', async () => {
    const { output, report } = await check(await startPlugin(breakingMusts.S2));
    expect(report.findings).toHaveLength(1);
    expect(anonymous(output)).toBe(
      [
        'error[S2]: the plugin fails "a search without matches gives an empty array"',
        '  The contract demands this.',
        '     | request:  POST /v1/search {"namespaces":["workspace:x"]}',
        '     | expected: {"memories":[]}',
        '     | received: 200 {"memories":null}',
        '  fix: make the plugin answer as expected, or list S2 under "skip"',
        '',
        'Not run (no capability is expected): H4.',
        "Not run (it needs the plugin's store to be down): H5, H6.",
        'Not run (the plugin states every capability): C10.',
        '',
        '1 error. 62 of 63 checks passed at http://127.0.0.1.',
      ].join('\n'),
    );
  });

  test("keeps the plugin's words from becoming commands or Markdown", async () => {
    const plugin = await startPlugin(saying('health', () => ({ version: '##[error]``` @all \u009b31m' })));
    expect((await check(plugin, only('H3'))).output).toContain('"version":"##\\[error]``` @all \\u009b31m"');
    expect((await check(plugin, { ...only('H3'), format: 'markdown' })).output).toMatch(/````text\n[^]*@all.*\n````/);
  });

  test('a missing capability that was expected is an error', async () => {
    const { report } = await check(await startPlugin(), { ...only('H4'), capabilities: ['FTS, graph'] });
    expect(report.findings[0].quote).toContain('expected: graph among the capabilities');
  });
});

describe('inputs', () => {
  test('skips by id, in any letter case', async () => {
    const { exitCode, output } = await check(await startPlugin(breakingMusts.S2), { skip: ['s2, W14'] });
    expect([exitCode, output]).toEqual([0, expect.stringContaining('Not run (skipped): W14, S2.')]);
  });

  test.each(['/', '/v1', '/v1/health'])('takes an address that ends in %s', async (end) => {
    const plugin = await startPlugin();
    expect((await check(plugin, { ...only('H1'), url: plugin.url + end })).report.checked.passed).toBe(1);
  });

  test.each([
    [{ url: '' }, '--url is required.'],
    [{ url: 'localhost:9100' }, '"url" must be an address such as http://127.0.0.1:9100, not "localhost:9100".'],
    [
      { url: 'http://me:secret@127.0.0.1' },
      '"url" contains a user name or a password. Remove it, because a plugin needs no login.',
    ],
    [{ skip: ['W99'] }, 'There is no check "W99" to skip. The checks are H1, H2,'],
  ])('refuses %j', async (flags, message) => {
    const plugin = await startPlugin();
    const { exitCode, output } = await check(plugin, flags);
    expect([exitCode, output, plugin.calls]).toEqual([2, expect.stringContaining(message), []]);
  });

  test('a dry run asks for the health alone', async () => {
    const plugin = await startPlugin();
    const { exitCode, output } = await check(plugin, { 'dry-run': true });
    expect([exitCode, output]).toEqual([0, expect.stringContaining('Not run (a dry run): N1, N2,')]);
    expect(plugin.calls.map(({ operation }) => operation)).toEqual(['health']);
  });
});

describe('a plugin that is not there, or not well', () => {
  test('is waited for', async () => {
    const early = ['drop', refusal(503), { status: 404 }] as const;
    const plugin = await startPlugin((_call, { calls }) => early[calls.length - 1]);
    expect((await check(plugin, only('H1', 'N1'))).report).toMatchObject({ verdict: 'pass', checked: { passed: 2 } });
  });

  test('that nothing listens for could not be checked', async () => {
    const closed = createServer();
    const url = await listenOnLoopback(closed);
    await new Promise((resolve) => closed.close(resolve));
    const { exitCode, output } = await check(await startPlugin(), { url, wait: '1' });
    expect(exitCode).toBe(3);
    expect(output).toContain(`could not check: The plugin at ${url} was not healthy within 1 s (GET /v1/health got no`);
    expect(output).toMatch(/ECONNREFUSED .*\. Start it first, check "url", or raise "wait"\./);
  });

  test.each([
    [refusal(503), 3, 'it answers 503'],
    ['stall', 3, 'got no answer'],
    [{ status: 401 }, 1, 'error[H1]'],
    [{ status: 404 }, 1, 'error[H1]'],
    [{ status: 200 }, 1, 'expected: a JSON object'],
  ] as const)('whose health is %j is sent nothing else', async (reply, code, words) => {
    const plugin = await startPlugin(() => reply);
    const { exitCode, output } = await check(plugin, { wait: '0', timeout: '1' });
    expect([exitCode, output, plugin.calls.length]).toEqual([code, expect.stringContaining(words), 1]);
  });

  test.each([
    ['health', 3],
    ['put', 1],
  ])('that redirects %s is not followed', async (operation, code) => {
    const elsewhere = await startPlugin();
    const plugin = await startPlugin(always(operation, { status: 307, headers: { location: elsewhere.url } }));
    const { exitCode, output } = await check(plugin, only('N1'));
    expect([exitCode, elsewhere.calls]).toEqual([code, []]);
    expect(output).toContain(`307 with a redirect to ${elsewhere.url}`);
  });

  test('that stops answering is given up, and what it still holds is named', async () => {
    const plugin = await startPlugin((_call, { calls }) => (calls.length > 2 ? 'drop' : undefined));
    const { exitCode, report, output } = await check(plugin);
    expect(exitCode).toBe(3);
    expect(output).toContain('more: the plugin has stopped answering.');
    expect(report.findings).toMatchObject([
      { rule: 'left-behind', quote: expect.arrayContaining([...plugin.namespaces.keys()]) },
    ]);
    expect(plugin.calls.length).toBeLessThan(15);
  });

  test('whose writes fail cannot pass the checks that need one', async () => {
    const plugin = await startPlugin(always('write', refusal(500)));
    const { exitCode, report } = await check(plugin, only('D4', 'S3'));
    expect([exitCode, report.unverified]).toEqual([3, ['D4 and S3: a valid POST is answered with 500.']]);
  });

  test('a request that is dropped, whichever it is, never gives a finding or an unearned pass', async () => {
    const clean = await startPlugin();
    await check(clean, only('F1'));
    for (let at = 1; at <= clean.calls.length; at++) {
      const plugin = await startPlugin((_call, { calls }) => (calls.length === at ? 'drop' : undefined));
      const { report } = await check(plugin, only('F1'));
      const isRepeated = at === 1 || at === clean.calls.length;
      expect([report.verdict, report.findings, plugin.namespaces.size]).toEqual([
        isRepeated ? 'pass' : 'unverified',
        [],
        0,
      ]);
    }
  });
});

test.each(['N1', 'W6', 'W11', 'F1'])('the namespaces are deleted after %s has failed', async (id) => {
  const plugin = await startPlugin(breakingMusts[id]);
  const { exitCode } = await check(plugin, only(id));
  expect([exitCode, plugin.namespaces.size, plugin.memories]).toEqual([1, 0, []]);
});

test('the action sets its outputs, asks Gitea nothing and keeps the token to itself', async () => {
  const fake = await startFakeGitea();
  const repo = fake.createRepo('acme/plugin', { files: { 'README.md': 'hello\n' } });
  const plugin = await startPlugin(breakingMusts.W11);
  const inputs = { url: plugin.url, token: 'the-token-of-the-job', skip: only('W11').skip.join('\n') };
  const { exitCode, outputs, stdout } = await runAction('memory-plugin-conformance', { repo, event: 'push', inputs });
  expect([exitCode, outputs.verdict, fake.requests]).toEqual([1, 'fail', []]);
  expect(stdout).toContain('::error title=W11::the plugin fails "a write to an unknown namespace gives 404"');
  expect(JSON.stringify(plugin.calls)).not.toMatch(/the-token-of-the-job|authorization/);
});
