import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { resolveProfile } from '../src/model/profile/profile';
import { Subject } from '../src/read/subject/subject';

const root = mkdtempSync(join(tmpdir(), 'runner-profile-'));
afterAll(() => rmSync(root, { recursive: true }));

function subjectWith(config, settings = {}) {
  const dir = mkdtempSync(join(root, 'repository-'));
  mkdirSync(join(dir, '.gitea'));
  writeFileSync(join(dir, '.gitea/gates.yaml'), config);
  return new Subject({ dir, offline: true, require: [], ...settings });
}

test.each([
  ['1.25.5', '0.2.12', true],
  ['1.26.0', '3.3', false],
])('the usual runner of %s is %s', (server, version, unquotedWordInIfCrashes) => {
  expect(resolveProfile(server).profile.runner).toMatchObject({ version, assumed: true, unquotedWordInIfCrashes });
});

test('the config names the runner, under either name for its labels', async () => {
  const subject = subjectWith('runner-version: 0.2.12\nrunner-label: a\nrunner-labels: ["b:docker://node:20"]\n');
  expect((await subject.profileWithRunner()).runner).toMatchObject({
    version: '0.2.12',
    assumed: false,
    labels: ['a', 'b'],
    unquotedWordInIfCrashes: true,
  });
});

test('the flags win over the config', async () => {
  const subject = subjectWith('runner-version: 0.2.12\nrunner-label: a\n', {
    runnerVersion: '3.3',
    runnerLabels: ['c'],
  });
  expect((await subject.profileWithRunner()).runner).toMatchObject({ version: '3.3', labels: ['c'] });
});

test('a runner version that cannot be read is refused with its line', async () => {
  await expect(subjectWith('runner-version: latest\n').profileWithRunner()).rejects.toThrow('gates.yaml:1');
});

test('either the flag or the config makes a run pedantic', async () => {
  const subjects = [subjectWith(''), subjectWith('pedantic: true'), subjectWith('', { pedantic: true })];
  expect(await Promise.all(subjects.map((subject) => subject.pedantic()))).toEqual([false, true, true]);
});

test.each([
  ['1.24.x', '1.24.7'],
  ['28', '28.4.0'],
  ['28.1', '28.1.0'],
  ['15.0.1+gitea-1.22.0', '15.0.1'],
])('`gitea-version: %s` in the config is the release %s', async (written, release) => {
  expect(await subjectWith(`gitea-version: ${written}\n`).profile()).toMatchObject({ release });
});
