import { expect, test } from '@jest/globals';
import { exampleBranch, examplePath } from '../../src/model/workflows/example-paths';
import { judgeTrigger } from '../../src/model/workflows/triggers';
import { profileOf, read } from './in-memory';

const trigger = (filters, event = 'pull_request') => read(`on: {${event}: {${filters}}}\njobs: {a: {}}`).triggers[0];
const judge = (on, event, version = '1.27.0') => {
  const { outcome, blame } = judgeTrigger(on, { changedFiles: ['src/app.js'], ...event }, profileOf(version));
  return blame?.map(({ key }) => key) ?? outcome;
};
const opened = { kind: 'pull', action: 'opened', targetBranch: 'main' };

test.each([
  ['branches: [dev], paths: [docs/**]', ['branches', 'paths']],
  ["paths: ['src/**', '!**.js']", ['paths']],
  ["paths: ['!**.js', 'src/**']", 'runs'],
  ["paths-ignore: ['!docs/**']", ['paths-ignore']],
  ["paths: ['src/**', '[']", ['paths']],
  ['path: [src/**]', ['path']],
  ["types: ['open*']", 'runs'],
  ['types: [labeled], paths: [docs/**]', 'not-applicable'],
])('an opened pull request and %s', (filters, verdict) => {
  expect(judge(trigger(filters), opened)).toEqual(verdict);
});

test.each([
  ['**/*.{js,ts}', ['paths'], 'runs'],
  ['**/pp.js', ['paths'], 'runs'],
  ['src/[!b]pp.js', ['paths'], 'runs'],
  ['src/\\app.js', 'runs', ['paths']],
  ['src/ap+.jsx?', 'runs', 'runs'],
  ['*.js', ['paths'], ['paths']],
])('the path filter %s before and from 1.27', (pattern, before, from) => {
  const on = trigger(`paths: ['${pattern}']`);
  expect([judge(on, opened, '1.26.3'), judge(on, opened)]).toEqual([before, from]);
});

test.each([
  ['tags: [v*]', { branch: 'main' }, '1.27.0', ['tags']],
  ['tags: [v*], branches: [main]', { branch: 'main' }, '1.27.0', 'runs'],
  ['tags: [v*], branches: [main]', { branch: 'dev' }, '1.27.0', ['branches']],
  ['tags: [v*], tags-ignore: [v0], branches: [main]', { branch: 'main' }, '1.27.0', ['tags-ignore']],
  ['paths: [docs/**]', { tag: 'v1' }, '1.23.8', ['paths']],
  ['paths: [docs/**]', { tag: 'v1' }, '1.24.0', 'runs'],
  ['paths-ignore: [docs/**]', { branch: 'main', changedFiles: [] }, '1.27.0', ['paths-ignore']],
])('%s and a push of %j on %s', (filters, push, version, verdict) => {
  expect(judge(trigger(filters, 'push'), { kind: 'push', ...push }, version)).toEqual(verdict);
});

test.each([
  [[], ['paths: [src/**]'], 'README.md'],
  [[], ["paths: ['**']"], undefined],
  [[], ['branches: [main]'], undefined],
  [[], ['paths-ignore: [docs/**]'], 'docs/example.txt'],
  [[], ["paths: ['**', '!vendor/**']"], 'vendor/example.txt'],
  [[], ["paths: ['**.md']"], 'lib/real.go'],
  [[], ['paths-ignore: [docs/**]', "paths-ignore: ['**.png']"], 'docs/example.png'],
  [[], ['paths: [src/**]', 'paths-ignore: [src/**]'], undefined],
  [["paths: ['**/*.{c,h}']"], ["paths: ['**.c']"], 'example.h'],
  [["paths: ['v[0-9]+/x']"], [], 'v0/x'],
  [['paths: [./src/**]'], [], undefined],
  [['paths: [.gitea/workflows/ci.yml]'], [], '.gitea/workflows/ci.yml'],
])('a path that %j let through and %j keep out is %s', (through, keptOut, path) => {
  const wanted = { through: through.map((text) => trigger(text)), keptOut: keptOut.map((text) => trigger(text)) };
  expect(examplePath(wanted, profileOf('1.27.0'), ['.gitea/workflows/ci.yml', 'lib/real.go'])).toBe(path);
});

test.each([
  ['through', 'branches: [release/**]', 'release/example'],
  ['keptOut', 'branches: [main]', 'feature/example'],
  ['keptOut', 'branches-ignore: [wip-*]', 'wip-example'],
  ['keptOut', "branches: ['**']", undefined],
])('a branch %s %s is %s', (side, filters, branch) => {
  expect(exampleBranch({ [side]: [trigger(filters, 'push')] }, profileOf('1.27.0'))).toBe(branch);
});
