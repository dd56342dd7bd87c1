import { describe, expect, test } from '@jest/globals';
import { resolveProfile } from '../../src/model/profile/profile';
import { contextsOf } from '../../src/model/workflows/contexts';
import { isCron } from '../../src/model/workflows/cron';
import { certainContexts, predictChange } from '../../src/model/workflows/predict-change';
import { readWorkflow } from '../../src/model/workflows/read-workflow';

// No server of these releases was recorded. The expected values come from their source.
const forgejo = (release) => `${release}+gitea-1.22.0`;
const job = (key, ...fields) => `  ${key}:\n${['runs-on: x', ...fields].map((field) => `    ${field}\n`).join('')}`;
const file = (jobs, on = 'pull_request') => `name: CI\non: ${on}\njobs:\n${jobs}`;
const matrix = (text, ...fields) => file(job('test', `strategy: { matrix: ${text} }`, ...fields));
const read = (text, version) =>
  readWorkflow('.gitea/workflows/ci.yml', Buffer.from(text), resolveProfile(version).profile);
const many = JSON.stringify([...Array(17).keys()]);

describe('a file', () => {
  test.each([
    ['a merge key', file('  a: &a { runs-on: x }\n  b: { <<: *a }\n'), '1.27.2', '1.27.3', 'merge key'],
    ['an unknown need', file(job('a') + job('b', 'needs: c')), '1.27.3', '28.0.0', 'is not a job'],
    ['an unknown need', file(job('a') + job('b', 'needs: c')), forgejo('14.0.0'), forgejo('15.0.0'), 'is not a job'],
    ['a circle of needs', file(job('a', 'needs: b') + job('b', 'needs: a')), '1.27.3', '28.0.0', 'form a cycle'],
    ['`env` in an if', file(job('a', "if: env.X == 'y'")), '1.27.3', '28.0.0', 'reads `env`'],
    ['`needs` in run-name', `run-name: \${{ needs.a }}\n${file(job('a'))}`, '1.27.3', '28.0.0', 'reads `needs`'],
    ['a bad cron', file(job('a'), "{ schedule: [{ cron: '0 3 * * 7' }] }"), '1.27.3', '28.0.0', 'not a valid cron'],
    ['an empty axis', matrix('{ a: [] }'), '1.27.3', '28.0.0', 'is empty'],
    ['289 legs', matrix(`{ a: ${many}, b: ${many} }`), '1.27.3', '28.0.0', 'more than 256'],
    ['a broken name', file(job('a', 'name: ${{ nothing(1) }}')), '1.27.3', '28.0.0', 'cannot evaluate'],
    ['an unknown key', file(job('a', 'step: x')), '28.4.0', '29.0.0', 'unknown key'],
    [
      'an alias under `on`',
      file(job('a'), '{ push: &f { paths: [a] }, pull_request: *f }'),
      '1.27.3',
      '1.27.2',
      'alias',
    ],
    [
      'a computed step mask',
      file(job('a', 'steps: [{ continue-on-error: "${{ true }}" }]')),
      '1.27.3',
      '1.27.2',
      'plain',
    ],
    [
      '`with` as one expression',
      file(job('a', 'steps: [{ with: "${{ vars.X }}" }]')),
      '28.0.0',
      '1.27.3',
      'needs a map',
    ],
    [
      'inputs',
      file(job('a'), '{ workflow_dispatch: { inputs: { a: {} } } }'),
      forgejo('9.0.0'),
      forgejo('7.0.0'),
      'map',
    ],
  ])('with %s', (_, text, takes, refuses, reason) => {
    expect([takes, refuses].map((version) => read(text, version).reason)).toEqual([
      undefined,
      expect.stringContaining(reason),
    ]);
  });

  test('with an odd entry under `include` crashes the event until 1.27.3', () => {
    const crashes = (version) => read(matrix('{ include: [a] }'), version).crashesEvent;
    expect(['1.27.2', '1.27.3'].map(crashes)).toEqual([true, undefined]);
  });
});

test.each([
  ['0 3 * * *', true],
  ['*/15 1-5,7 ? JAN-mar sun', true],
  ['TZ=Europe/Oslo @daily', true],
  ['0 3 * *', false],
  ['60 3 * * *', false],
  ['5-1 3 * * *', false],
  ['*/0 3 * * *', false],
  ['0 3 0 * *', false],
  ['0 3 * * someday', false],
])('whether "%s" is a cron: %s', (text, expected) => expect(isCron(text)).toBe(expected));

const computed = file(
  job('plan') + job('test', 'needs: plan', 'strategy: { matrix: "${{ fromJSON(needs.plan.outputs.m) }}" }'),
);

test.each([
  ['an expression in a plain name', file(job('a', 'name: on ${{ github.base_ref }}')), '28.0.0', ['on main']],
  ['a name made at run time', file(job('a', 'name: by ${{ github.actor }}')), '28.0.0', ['by …']],
  [
    'a constant expression as an axis',
    matrix(`{ n: "\${{ fromJSON('[1, 2]') }}" }`),
    '28.0.0',
    ['test (1)', 'test (2)'],
  ],
  ['a matrix from a need', computed, '28.0.0', ['plan', 'test (…)']],
  ['a matrix from a need', computed, '1.27.3', ['plan', 'test']],
  ['an aliased matrix', `x: &m { n: [1] }\n${matrix('*m')}`, '1.27.3', ['test (1)']],
  ['axes out of order', matrix('{ os: [a], go: [1], include: [{ x: y }] }'), '28.4.0', ['test (1, a)', 'test (y)']],
  ['axes out of order', matrix('{ os: [a], go: [1], include: [{ x: y }] }'), '29.0.0', ['test (a, 1)']],
  ['a named matrix job', matrix('{ n: [1, 2] }', 'name: test'), forgejo('15.0.1'), ['test', 'test']],
  ['a nameless matrix job', matrix('{ n: [1, 2] }'), forgejo('15.0.1'), ['test (1)', 'test (2)']],
  ['the github context', file(job('a', 'name: a${{ forgejo.base_ref }}')), forgejo('15.0.1'), ['a']],
])('the names for %s', (_, text, version, names) => {
  const contexts = contextsOf(read(text, version), resolveProfile(version).profile, 'main');
  expect(contexts.map(({ context }) => context)).toEqual(names.map((name) => `CI / ${name} (pull_request)`));
});

function change(text, version, push) {
  const set = { workflows: [read(text, version)], ignored: [], undecided: [] };
  return { head: set, target: set, targetBranch: 'main', changedFiles: ['README.md'], required: ['*'], push };
}

test('from 1.27.3 a fork gets no `skipped` from a filtered workflow', () => {
  const text = file(job('a'), '{ pull_request: { paths: [src] } }');
  const posted = (version, push) =>
    predictChange(change(text, version, push), 'opened', resolveProfile(version).profile);
  const branch = { branch: 'topic', changedFiles: [] };
  expect([posted('1.27.2'), posted('1.27.3', branch), posted('1.27.3')].map(({ length }) => length)).toEqual([1, 1, 0]);
});

test('from 28 a job that waits for its needs is not certain to have posted', () => {
  const text = file(job('a') + job('b', 'needs: a'));
  const certain = (version) => certainContexts(change(text, version), ['opened'], resolveProfile(version).profile);
  expect(['1.27.3', '28.0.0'].map((version) => certain(version).map(({ job }) => job.key))).toEqual([
    ['a', 'b'],
    ['a'],
  ]);
});
