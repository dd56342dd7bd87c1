import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/fix/gate';
import { gate as protect } from '../../src/protect/gate';

const ci = '.gitea/workflows/ci.yml';
const broken = `# Our checks, by Zoë 😀
name: CI
on:
  pull_request:
    types: [opened] # once is enough
jobs:
  lint: { runs-on: ubuntu-latest, steps: [run: make lint] }
  docs: { runs-on: ubuntu-latest, steps: [run: make docs] }

  test:
    runs-on: "ubuntu-latest"
    steps:
    - run: make test

  gate:
    runs-on: ubuntu-latest
    steps:
    - uses: molecule/all-required@v1
      with:
        needs: \${{ toJSON(needs) }}
    if: always()
    needs:
    - 'test'
`;
const afterSafe = `${broken}    - 'lint'\n    - 'docs'\n`;
const afterUnsafe = afterSafe.replace('[opened]', '[opened, synchronize]');

const fix = (dir, flags = {}) =>
  runGate(gate, {
    dir,
    flags: { offline: true, 'gitea-version': '1.26.3', require: ['CI / gate (pull_request)'], ...flags },
  });
const textOf = (dir, file = ci) => readFileSync(join(dir, file), 'utf8');

test('takes the safe remedies, ends with what is left, and changes nothing on a second run', async () => {
  const dir = tempFolder({ [ci]: broken });
  const first = await fix(dir);
  expect(textOf(dir)).toBe(afterSafe);
  expect(first).toMatchObject({ exitCode: 1, report: { findings: [{ rule: 'required-types-filter' }] } });
  expect(first.report.details.files).toEqual([{ file: ci, diff: expect.stringContaining("+    - 'lint'\n") }]);
  expect(first.output).toContain('1 finding has a remedy that needs your decision.');

  expect((await fix(dir)).report.details.files).toEqual([]);
  expect(await fix(dir, { unsafe: true })).toMatchObject({ exitCode: 0, report: { findings: [] } });
  expect(textOf(dir)).toBe(afterUnsafe);
});

describe.each([
  ['LF', (text) => Buffer.from(text)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['no final line break', (text) => Buffer.from(text.trimEnd())],
  [
    'a byte-order mark, CRLF and no final line break',
    (text) => Buffer.from(`\ufeff${text.trimEnd().replaceAll('\n', '\r\n')}`),
  ],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('a file with %s', (_, encode) => {
  test('keeps its form and its mode', async () => {
    const dir = tempFolder({ [ci]: encode(broken) });
    chmodSync(join(dir, ci), 0o660);
    await fix(dir, { unsafe: true });
    expect([readFileSync(join(dir, ci)), statSync(join(dir, ci)).mode & 0o777]).toEqual([encode(afterUnsafe), 0o660]);
  });

  test('gets the same from `git apply` as from the command', async () => {
    const file = '.gitea/workflows/Zoë and "co".yml';
    const dir = tempFolder({ [file]: encode(broken) });
    const { exitCode, output } = await fix(dir, { unsafe: true, 'dry-run': true });
    expect([exitCode, readFileSync(join(dir, file))]).toEqual([0, encode(broken)]);
    execFileSync('git', ['apply'], { cwd: dir, input: `${output}\n`, stdio: 'pipe' });
    expect(readFileSync(join(dir, file))).toEqual(encode(afterUnsafe));
  });
});

test('writes no file if one of them cannot be written', async () => {
  const other = '.gitea/workflows/other.yml';
  const dir = tempFolder({ [ci]: broken, [other]: broken.replace('name: CI', 'name: Other') });
  chmodSync(join(dir, other), 0o444);
  const { exitCode, report } = await fix(dir, { require: ['CI / gate (pull_request)', 'Other / gate (pull_request)'] });
  expect([exitCode, ...report.unverified]).toEqual([3, expect.stringContaining(`${other} is read-only`)]);
  expect([textOf(dir), readdirSync(join(dir, '.gitea/workflows'))]).toEqual([broken, ['ci.yml', 'other.yml']]);
});

test('names the `gates protect` that has to follow, and that command finishes the repair', async () => {
  const files = { [ci]: 'name: CI\non: push\njobs:\n  test: { runs-on: ubuntu-latest, steps: [run: make test] }\n' };
  const dir = tempFolder(files);
  const flags = { unsafe: true, require: ['CI / test (push)'] };
  expect((await fix(dir, flags)).output).toContain('run "gates protect --prune --pull N"');
  expect(textOf(dir)).toContain('on: [push, pull_request]\n');
  expect((await fix(dir, flags)).output).toContain('Run "gates protect --prune".');

  const fake = await startFakeGitea({ version: '1.26.3' });
  const repo = fake.createRepo('acme/app', { files });
  repo.protect('main', flags.require);
  repo.openPull({ files: { [ci]: textOf(dir) } });
  const { report } = await runGate(protect, { flags: { prune: true, pull: '1' }, env: repo.env(fake.token('root')) });
  expect(report.details.after).toEqual(['CI / test (pull_request)']);
});

test('leaves it to the user to stop requiring a job that publishes', async () => {
  const image = "  image: { if: github.ref == 'refs/heads/main', runs-on: x, steps: [run: docker push app] }\n";
  const dir = tempFolder({
    [ci]: `name: CI\non: pull_request\njobs:\n  test: { runs-on: x, steps: [run: make test] }\n${image}`,
  });
  const { output, report } = await fix(dir, {
    unsafe: true,
    require: ['CI / test (pull_request)', 'CI / image (pull_request)'],
  });
  expect(report.details.files).toEqual([]);
  expect(output).toContain('Decide whether to stop requiring "CI / image (pull_request)".');
  expect(output).not.toContain('gates protect');
});

test('leaves a value alone that an alias shares', async () => {
  const text = `${broken.replace('    needs:\n', '    needs: &all\n')}x-copy: *all\n`;
  const dir = tempFolder({ [ci]: text });
  const { report } = await fix(dir);
  expect([textOf(dir), report.findings.map(({ rule }) => rule)]).toEqual([
    text,
    expect.arrayContaining(['summary-job-incomplete']),
  ]);
});

test('refuses to edit a commit', async () => {
  expect((await fix(tempFolder({ [ci]: broken }), { head: 'main' })).exitCode).toBe(2);
});
