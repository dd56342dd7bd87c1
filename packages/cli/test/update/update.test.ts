import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { startFakeGitea, type FakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/update/gate';
import { publish } from '../init/repositories';

const path = '.gitea/workflows/gates.yml';
const tags = ['v1.0.0', 'v1.9.0', 'v1.10.0', 'v1.11.0-rc.1', 'v1', 'v2.0.0'];
const unknown = 'a'.repeat(40);
const workflowWith = (steps: string) =>
  `on: pull_request\njobs:\n  check:\n    runs-on: x\n    steps:\n      ${steps}\n`;

function seed(fake: FakeGitea) {
  const [check] = ['molecule/check', 'tools/check'].map((name) => publish(fake, name, tags));
  const mirror = publish(fake, 'molecule/gates', ['check/v1.0.0', 'check/v1.2.0', 'tests-ran/v1.7.0']);
  const names = {
    URL: fake.url,
    OLD: check.sha('v1.0.0'),
    NEW: check.sha('v1.10.0'),
    TWO: check.sha('v2.0.0'),
    MIRRORED: mirror.sha('check/v1.0.0'),
    NEXT: mirror.sha('check/v1.2.0'),
  };
  const filled = (steps: string) =>
    workflowWith(steps).replace(/URL|OLD|NEW|TWO|MIRRORED|NEXT/g, (name) => names[name]);
  return { fake, filled, env: { GITEA_HOST: fake.url, GITEA_TOKEN: fake.token('peer') } };
}

async function update(content: string | Buffer, env: Record<string, string>, flags = {}) {
  const dir = tempFolder({ [path]: content });
  const result = await runGate(gate, { dir, env, flags });
  const bytes = readFileSync(join(dir, path));
  return { ...result, bytes, text: bytes.toString() };
}

test.each([
  ['- uses: URL/molecule/check@OLD # v1.0.0', '- uses: URL/molecule/check@NEW # v1.10.0'],
  ['- uses: molecule/check@OLD', '- uses: molecule/check@NEW'],
  ['- { uses: "molecule/check@OLD" }  #v1.0.0, ours', '- { uses: "molecule/check@NEW" }  #v1.10.0, ours'],
  ['- uses: molecule/check@v1.9.0 # keep', '- uses: molecule/check@v1.10.0 # keep'],
  ['- uses: molecule/check@OLD # v2.0.0', '- uses: molecule/check@NEW # v1.10.0'],
  [`- uses: molecule/check@${unknown} # v1.3.0`, '- uses: molecule/check@NEW # v1.10.0'],
  ['- &a { uses: molecule/check@OLD }\n      - *a', '- &a { uses: molecule/check@NEW }\n      - *a'],
  ['- uses: molecule/gates/actions/check@check/v1.0.0', '- uses: molecule/gates/actions/check@check/v1.2.0'],
  ['- uses: molecule/gates/actions/check@MIRRORED', '- uses: molecule/gates/actions/check@NEXT'],
])('moves %j', async (before, after) => {
  const { filled, env } = seed(await startFakeGitea());
  expect(await update(filled(before), env)).toMatchObject({ exitCode: 0, text: filled(after) });
});

test.each([
  ['- uses: molecule/check@NEW # v1.10.0', ['update-new-major']],
  ['- uses: molecule/check@TWO', []],
  ['- uses: molecule/check@v1', []],
  ['- uses: molecule/check@main', []],
  [`- uses: molecule/check@${unknown}`, ['update-unknown-version']],
  [`- uses: molecule/check@${unknown} # v2.1.0`, []],
  ['- uses: tools/check@v1.0.0', []],
  ['- run: echo molecule/check@v1.0.0 # uses: molecule/check@v1.0.0', []],
])('leaves %j', async (steps, rules) => {
  const { filled, env } = seed(await startFakeGitea());
  const { exitCode, text, report } = await update(filled(steps), env);
  expect([exitCode, text, report.findings.map(({ rule }) => rule)]).toEqual([0, filled(steps), rules]);
});

test.each(['utf8', 'utf16le'])('keeps the mark, the line ends and the encoding of a file in %s', async (encoding) => {
  const { filled, env } = seed(await startFakeGitea());
  const saved = (version: string) =>
    Buffer.from(`\uFEFF${filled(`- uses: tools/check@${version}`).replaceAll('\n', '\r\n')}`, encoding);
  expect((await update(saved('v1.0.0'), env, { 'actions-org': 'tools' })).bytes).toEqual(saved('v1.10.0'));
});

test('a dry run prints the diff, and the server that a pin names gets no token', async () => {
  const [{ env }, { fake, filled }] = [seed(await startFakeGitea()), seed(await startFakeGitea())];
  const before = filled('- uses: URL/molecule/check@v1.0.0');
  const { text, output } = await update(before, env, { 'dry-run': true });
  expect([text, output]).toEqual([
    before,
    expect.stringContaining(`+      - uses: ${fake.url}/molecule/check@v1.10.0`),
  ]);
  expect(new Set(fake.requests.map(({ headers }) => headers.authorization))).toEqual(new Set([undefined]));
});

test('what it cannot look up, or cannot read, is not called up to date', async () => {
  const { filled, env } = seed(await startFakeGitea());
  const runs = [
    update(filled('- uses: molecule/tests-ran@v1.0.0'), env),
    update(filled('- uses: molecule/check@v1.0.0'), {}),
    update(filled('- uses: [molecule/check@v1.0.0'), env),
  ];
  expect((await Promise.all(runs)).map(({ exitCode }) => exitCode)).toEqual([3, 3, 3]);
});
