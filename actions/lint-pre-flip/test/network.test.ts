import { expect, test } from '@jest/globals';
import { FAULTS } from '@molecule/gates-testkit/fake/faults';
import { check, failingLog, PUSH, scene } from './scene';

test.each(['1.22.6', '1.27.0'])('a stray 404 for a log is looked past on %s', async (version) => {
  const { fake, repo, pull } = await scene({ version, private: false });
  repo.runJob('main', { context: PUSH, log: failingLog });
  fake.failRequest(/logs$/, '404');
  expect((await check(pull)).exitCode).toBe(1);
});

test.each(FAULTS.filter((fault) => !['404', 'foreign-link', 'stall'].includes(fault)))(
  'a public log that keeps meeting %s is not checked',
  async (fault) => {
    const { fake, repo, pull } = await scene({ version: '1.22.6', private: false });
    repo.runJob('main', { context: PUSH, log: failingLog });
    fake.failRequest(/logs$/, fault, { always: true });
    expect((await check(pull)).exitCode).toBe(3);
  },
);
