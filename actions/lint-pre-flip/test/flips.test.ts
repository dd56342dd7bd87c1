import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import type { Files } from '@molecule/gates-testkit/recordings';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../src/gate';
import { check, ci, CI, mask } from './scene';

const fake = await startFakeGitea({ version: '1.27.0' });
let repos = 0;

async function flipsOf(before: Files, after: Files) {
  const { report } = await check(fake.createRepo(`acme/app-${repos++}`, { files: before }).openPull({ files: after }));
  return (report.details as { flips: object[] }).flips;
}

const withValue = (value?: string) =>
  `on: push\njobs:\n  test:\n    runs-on: x\n${value ? `    continue-on-error: ${value}\n` : ''}    steps:\n      - run: make\n`;
const jobFlip = [{ file: CI, job: 'test' }];

describe("a job's mask", () => {
  test.each(['true', 'True', '"true"', 'yes', 'on', '1', '${{ matrix.experimental }}'])('%s is one', async (value) => {
    expect(await flipsOf({ [CI]: withValue(value) }, { [CI]: withValue() })).toEqual(jobFlip);
  });

  test.each([
    ['true', 'false', jobFlip],
    ['true', '"false"', jobFlip],
    ['true', '${{ matrix.experimental }}', []],
    ['false', undefined, []],
    [undefined, 'true', []],
  ])('from %s to %s', async (before, after, flips) => {
    expect(await flipsOf({ [CI]: withValue(before) }, { [CI]: withValue(after) })).toEqual(flips);
  });

  test.each([
    ['CRLF', (text: string) => text.replaceAll('\n', '\r\n')],
    ['a byte-order mark', (text: string) => `\uFEFF${text}`],
    ['UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['stray blanks', (text: string) => text.replaceAll('\n', '  \n')],
  ])('is found in a file saved with %s', async (_, save) => {
    expect(await flipsOf({ [CI]: save(withValue('true')) }, { [CI]: save(withValue('false')) })).toEqual(jobFlip);
  });

  test('is no flip when the key changes', async () => {
    expect(await flipsOf({ [CI]: withValue('true') }, { [CI]: withValue().replace('test', 'unit') })).toEqual([]);
  });
});

describe("a step's mask", () => {
  const [a, b] = [{ run: 'make a' }, { run: 'make b' }];
  test.each([
    ['by id', [{ id: 'x', name: 'Old', ...a, ...mask }], [{ id: 'x', name: 'New', ...b }], ['New']],
    ['by name', [{ name: 'Test', ...a, ...mask }], [{ name: 'Test', ...b }], ['Test']],
    ['by script', [{ name: 'Old', ...a, ...mask }], [b, a], ['make a']],
    ['by action, of any version', [{ uses: 'acme/scan@v1', ...mask }], [{ uses: 'acme/scan@v2' }], ['acme/scan@v2']],
    ['in a file that Gitea ignored', [{ ...a, 'continue-on-error': '${{ true }}' }], [a], ['make a']],
    ['of the first twin', [{ ...a, ...mask }, a], [a, a], ['make a']],
    ['replaced by another step', [{ ...a, ...mask }], [b], []],
    ['that only moved', [{ ...a, ...mask }, b], [b, { ...a, ...mask }], []],
    ['deleted beside its twin', [{ ...a, ...mask }, a], [a], []],
    [
      'deleted beside its namesake',
      [
        { name: 'T', ...a, ...mask },
        { name: 'T', ...b },
      ],
      [{ name: 'T', ...b }],
      [],
    ],
  ])('%s', async (_, before, after, steps) => {
    expect(await flipsOf({ [CI]: ci({ steps: before }) }, { [CI]: ci({ steps: after }) })).toEqual(
      steps.map((step) => ({ file: CI, job: 'test', step })),
    );
  });
});

describe('a file that goes while another comes', () => {
  const other = { steps: [{ run: 'make docs' }] };
  test.each([
    ['keeps its name', '.gitea/workflows/main.yml', ci(other), 1],
    ['keeps its jobs', '.gitea/workflows/main.yml', ci({}, { name: 'Main' }), 1],
    ['changes folder', '.github/workflows/ci.yml', ci(other, { name: 'Main' }), 1],
    ['shares only a key', '.gitea/workflows/docs.yml', ci(other, { name: 'Docs' }), 0],
  ])('and %s', async (_, file, text, count) => {
    const flips = await flipsOf({ [CI]: ci(mask), 'README.md': '' }, { [CI]: null, [file]: text });
    expect(flips).toEqual(Array(count).fill({ file, job: 'test' }));
  });
});

describe('offline', () => {
  const git = tempRepo({ [CI]: withValue('true') });
  git.commit({ [CI]: withValue('false') }, { branch: 'topic' });
  git.commit({ [CI]: 'on: [push' }, { branch: 'broken', from: 'main' });
  const run = (flags: object) => runGate(gate, { dir: git.dir, flags: { base: 'main', head: 'topic', ...flags } });

  test('a flip is a warning that says why', async () => {
    const { exitCode, output } = await run({ 'gitea-version': '1.22.6' });
    expect(output)
      .toBe(`warning[flip-unproven]: job "test" loses its continue-on-error without proof: no run can be read offline
  --> .gitea/workflows/ci.yml:3
   3 |   test:
  see: .gitea/workflows/ci.yml:5 (the mask is off)
  fix: name the server with --server-url or GITEA_HOST, and leave out --offline

No errors, 1 warning. Found 1 flip in 1 changed workflow, for Gitea 1.22.6.`);
    expect(exitCode).toBe(0);
  });

  test('require-proof makes it an error', async () => {
    expect((await run({ 'require-proof': true })).exitCode).toBe(1);
  });

  test('a file that the change breaks is an error', async () => {
    expect((await run({ head: 'broken' })).report.findings).toMatchObject([
      { rule: 'workflow-ignored', severity: 'error' },
    ]);
  });
});
