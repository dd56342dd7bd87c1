import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { runProgram } from '../src/run/node-process';
import { tempFolder } from '../src/temp-repo';
import { workspacePath } from '../src/workspace';

const imports = `
import { existsSync } from 'node:fs';
import { beforeEach, describe, expect, jest, test } from '@jest/globals';
import { oncePerFile, tempDir } from ${JSON.stringify(workspacePath('packages/testkit/src/cleanup.ts'))};
const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));
`;

// Two copies run in one process, so the later one would meet what the earlier one left.
const leavesThings = `${imports}
test('starts clean', () => {
  globalThis.folder ??= oncePerFile(tempDir);
  expect([process.env.LEFT, jest.isMockFunction(Math.random), existsSync(globalThis.left ?? '')]).toEqual([undefined, false, false]);
  expect(existsSync((globalThis.left = globalThis.folder()))).toBe(true);
  process.env.LEFT = 'over';
  jest.spyOn(Math, 'random');
});`;

const files = {
  'first.test.ts': leavesThings,
  'second.test.ts': leavesThings,
  'faults.test.ts': `${imports}
test.each([1])('wrong', (one) => expect(one).toBe(2));
test('endless', () => new Promise(() => {}), 20);
test('uncaught', () => (setTimeout(() => { throw new Error('late'); }), pause(20)));
test('unhandled', () => (Promise.reject(new Error('lost')), pause(20)));
describe('hook', () => { beforeEach(() => Promise.reject(new Error('no'))); test('after it', () => {}); });
test.skip('skipped', () => {});
test('right', () => expect(1).toBe(1));`,
  'side-by-side.test.ts': `${imports}
test.concurrent('uncaught', () => (setTimeout(() => { throw new Error('late'); }, 20), pause(40)));
test.concurrent('quick', () => pause(1));`,
  'empty.test.ts': 'export {};',
  'broken.test.ts': "import './missing';",
};

let results;
beforeAll(async () => {
  const rootDir = tempFolder(files);
  const config = { rootDir, testRunner: workspacePath('packages/testkit/jest/run-test-file.js'), transform: {} };
  const args = ['--config', JSON.stringify(config), '--runInBand', '--no-cache', '--json', '--outputFile=results.json'];
  await runProgram(process.execPath, [workspacePath('node_modules/jest/bin/jest.js'), ...args], rootDir, {});
  const { testResults } = JSON.parse(readFileSync(join(rootDir, 'results.json'), 'utf8'));
  results = Object.fromEntries(testResults.map((result) => [basename(result.name, '.test.ts'), result]));
});

test('each way to fail fails its own test, at its line in the source', () => {
  const { assertionResults } = results.faults;
  expect(assertionResults.map(({ fullName, status }) => `${fullName}: ${status}`)).toEqual([
    ...['wrong', 'endless', 'uncaught', 'unhandled', 'hook after it'].map((name) => `${name}: failed`),
    'skipped: pending',
    'right: passed',
  ]);
  expect(results.faults.message).toMatch(/> +7 \| test\.each/);
});

test.each(['side-by-side', 'empty', 'broken'])('the file %s fails', (name) => {
  expect(results[name].status).toBe('failed');
});

test('a file meets no variable, mock or folder of the file before it', () => {
  expect([results.first, results.second]).toMatchObject([{ status: 'passed' }, { status: 'passed' }]);
});
