import { describe, expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CouldNotCheck, UsageError } from '../../src/base/errors';
import { defineGate } from '../../src/gate/define-gate';
import { count, flag, list } from '../../src/gate/inputs';

const gateThat = (run, inputs = {}) => defineGate({ name: 'probe', summary: '', example: '', reads: [], inputs, run });
const outcome =
  (severity, more = {}) =>
  async () => ({ findings: [{ rule: 'r', severity, message: 'm' }], checked: {}, summary: 'Done', ...more });
const throwing = (error) => () => Promise.reject(error);

test.each([
  ['a warning', outcome('warning'), {}, 'pass', 0],
  ['an error', outcome('error'), {}, 'fail', 1],
  ['an error in a dry run', outcome('error'), { 'dry-run': true }, 'fail', 0],
  [
    'an error beside an unchecked part',
    outcome('error', { unverified: ['x'] }),
    { 'on-unverified': 'warn' },
    'fail',
    1,
  ],
  ['an unchecked part', outcome('note', { unverified: ['x'] }), {}, 'unverified', 3],
  ['a failing server', throwing(new CouldNotCheck('x')), {}, 'unverified', 3],
  ['a failing server in a dry run', throwing(new CouldNotCheck('x')), { 'dry-run': true }, 'unverified', 3],
  ['a failing server that only warns', throwing(new CouldNotCheck('x')), { 'on-unverified': 'warn' }, 'unverified', 0],
  ['a bug', throwing(new TypeError('x')), {}, 'unverified', 3],
  ['wrong usage', throwing(new UsageError('x')), { 'on-unverified': 'warn', 'dry-run': true }, 'unverified', 2],
])('%s', async (_name, run, flags, verdict, exitCode) => {
  expect(await runGate(gateThat(run), { flags })).toMatchObject({ exitCode, report: { verdict } });
});

test('the token is masked wherever it turns up', async () => {
  const token = 'a'.repeat(40);
  const { output } = await runGate(gateThat(throwing(new CouldNotCheck(`bad token ${token}`))), {
    env: { GITEA_TOKEN: token },
  });
  expect(output).toContain('could not check: bad token ***');
});

describe('inputs', () => {
  const inputs = {
    recent: count({ about: '', default: 5, variables: ['RECENT'] }),
    strict: flag({ about: '' }),
    jobs: list({ about: '', words: true }),
  };
  const echo = gateThat(async (run) => ({ findings: [], checked: {}, summary: '', details: run.inputs }), inputs);

  test.each([
    [{}, {}, { recent: 5, strict: false, jobs: [] }],
    [{}, { RECENT: ' 7 ' }, { recent: 7 }],
    [
      { recent: '9', strict: 'Yes', jobs: ['a, b', 'c'] },
      { RECENT: '7' },
      { recent: 9, strict: true, jobs: ['a', 'b', 'c'] },
    ],
  ])('come from the flags %j, then the variables %j, then the defaults', async (flags, env, values) => {
    expect((await runGate(echo, { flags, env })).report.details).toMatchObject(values);
  });

  test.each([
    [{ recent: '0' }, {}, '--recent must be a whole number from 1 up, not "0".'],
    [{}, { RECENT: '1.5' }, 'RECENT must be a whole number from 1 up, not "1.5".'],
    [{ strict: 'maybe' }, {}, '--strict must be true or false, not "maybe".'],
    [{ format: 'xml' }, {}, '--format must be text or json or markdown or sarif, not "xml".'],
    [{ 'gitea-version': 'new' }, {}, '--gitea-version must be a release such as 1.24.7, not "new".'],
    [{ 'server-url': 'ftp://x' }, {}, `"ftp://x" is not a server's address: write it as https://gitea.example.com.`],
    [
      { 'server-url': 'https://me:secret@x' },
      {},
      "The server's address contains a user name or a password. Remove it, and give a token instead.",
    ],
  ])('%j %j is wrong usage', async (flags, env, error) => {
    expect(await runGate(echo, { flags, env })).toMatchObject({ exitCode: 2, report: { error } });
  });
});
