import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, OTHER, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { filesIn, tempFolder } from '@molecule/gates-testkit/temp-repo';
import { changeFiles } from '../src/change-files';
import { gate as fix } from '../src/fix/gate';

const STEPS = ['mkdirSync', 'writeFileSync', 'chmodSync', 'renameSync', 'unlinkSync'];

/** Runs the work, and calls `before` at each step that changes the disk. */
function withSteps(before, work) {
  const originals = STEPS.map((name) => fs[name]);
  STEPS.forEach((name, at) => (fs[name] = (...given) => (before(name, given, originals[at]), originals[at](...given))));
  try {
    return work();
  } catch (error) {
    return error.message;
  } finally {
    STEPS.forEach((name, at) => (fs[name] = originals[at]));
  }
}

const before = { a: 'old a', b: 'old b' };
const after = { a: 'new a', b: 'new b', 'deep/down/c': 'new c', 'deep/down/d': 'new d' };
const changes = ['deep/down/c', 'a', 'deep/down/d', 'b'].map((file) => ({
  file,
  oldBytes: before[file] && Buffer.from(before[file]),
  newBytes: Buffer.from(after[file]),
}));

/** The result for each step at which the trouble can begin, up to the last rename. */
function troubleAtEachStep(fails) {
  const steps = [];
  const clean = tempFolder(before);
  withSteps(
    (name) => steps.push(name),
    () => changeFiles(clean, changes),
  );
  expect(filesIn(clean)).toEqual(after);
  return steps.slice(0, steps.lastIndexOf('renameSync') + 1).map((_, first) => {
    const dir = tempFolder(before);
    let step = 0;
    const strike = (name, [path, bytes], original) => {
      const since = step++ - first;
      if (since < 0 || !fails(name, since)) return;
      if (name === 'writeFileSync') original(path, bytes.subarray(0, 2));
      throw new Error('no luck');
    };
    return { dir, message: withSteps(strike, () => changeFiles(dir, changes)) };
  });
}

test.each([
  ['one step fails', (_name, since) => since === 0],
  ['the disk is full from then on', (name, since) => since === 0 || name === 'writeFileSync' || name === 'mkdirSync'],
])('nothing is left of a change if, at any step, %s', (_, fails) => {
  const results = troubleAtEachStep(fails);
  expect(results.length).toBeGreaterThan(12);
  for (const { dir, message } of results) {
    expect([message, filesIn(dir), fs.readdirSync(dir)]).toEqual([
      'No file was changed: no luck. Remove that cause, then run again.',
      before,
      ['a', 'b'],
    ]);
  }
});

test('if the disk takes no more change at all, the changed files are named, and a second run does the rest', () => {
  const told = troubleAtEachStep(() => true).map(({ dir, message }) => {
    const changed = changes.map(({ file }) => file).filter((file) => filesIn(dir)[file] === after[file]);
    changeFiles(dir, changes);
    expect(filesIn(dir)).toMatchObject(after);
    return [changed.join(), /undone in (.*):/.exec(message)?.[1]];
  });
  expect(told.slice(-4)).toEqual([
    ['', undefined],
    ['deep/down/c', 'deep/down/c'],
    ['deep/down/c,a', 'deep/down/c and a'],
    ['deep/down/c,a,deep/down/d', 'deep/down/c, a and deep/down/d'],
  ]);
});

describe('a file that somebody writes meanwhile', () => {
  function meanwhile(file, text) {
    const dir = tempFolder(before);
    let isDone = false;
    const write = (name) => {
      if (name !== 'renameSync' || isDone) return;
      isDone = true;
      fs.writeFileSync(join(dir, file), text);
    };
    return [withSteps(write, () => changeFiles(dir, changes)), filesIn(dir)];
  }

  test.each([
    ['b', 'b has changed since it was read'],
    ['deep/down/d', 'deep/down/d exists already'],
  ])('is kept, and the rest is undone: %s', (file, cause) => {
    expect(meanwhile(file, 'theirs')).toEqual([expect.stringContaining(cause), { ...before, [file]: 'theirs' }]);
  });

  test.each(['b', 'deep/down/d'])('counts as done if it got the same change: %s', (file) => {
    expect(meanwhile(file, after[file])).toEqual([undefined, after]);
  });
});

(process.getuid?.() === 0 ? test : test.skip)('root leaves a file to its owner', () => {
  const dir = tempFolder(before);
  fs.chownSync(join(dir, 'a'), 1234, 5678);
  changeFiles(dir, changes);
  expect(fs.statSync(join(dir, 'a'))).toMatchObject({ uid: 1234, gid: 5678 });
});

describe('`gates fix`, with a signal after the first of two files', () => {
  const on = (types) => (name) => workflow({ name, on: `{ pull_request: { types: [${types}] } }` });
  const [broken, mended] = [on('opened'), on('opened, synchronize')];
  const require = [TEST, 'Other / test (pull_request)'];
  const whole = { [CI]: mended('CI'), [OTHER]: mended('Other') };

  async function interrupted(signal) {
    const script = `const fs = require('fs'), { renameSync } = fs;
      fs.renameSync = (...given) => (renameSync(...given), process.kill(process.pid, '${signal}'));`;
    const NODE_OPTIONS = `--require ${JSON.stringify(join(tempFolder({ 'signal.cjs': script }), 'signal.cjs'))}`;
    const cwd = tempFolder({ [CI]: broken('CI'), [OTHER]: broken('Other') });
    const flags = require.flatMap((pattern) => ['--require', pattern]);
    await runCli(['fix', '--unsafe', '--offline', ...flags], { cwd, env: { NODE_OPTIONS } });
    return cwd;
  }

  test('finishes both after Ctrl-C', async () => {
    expect(filesIn(await interrupted('SIGINT'))).toEqual(whole);
  });

  test('leaves each file whole after a kill, and a second run finishes', async () => {
    const dir = await interrupted('SIGKILL');
    expect(filesIn(dir)).toMatchObject({ [CI]: mended('CI'), [OTHER]: broken('Other') });
    const { exitCode } = await runGate(fix, { dir, flags: { unsafe: true, offline: true, require } });
    expect([exitCode, filesIn(dir)]).toEqual([0, expect.objectContaining(whole)]);
  });
});
