import { expect, test } from '@jest/globals';
import { FAULTS } from '@molecule/gates-testkit/fake/faults';
import { sweepFaults } from '@molecule/gates-testkit/fake/sweep';
import { check, cleanLog, failingLog, PULL, PUSH, scene, seed } from './scene';

// A log that is refused with 404 each time cannot be told from one that has expired.
const isLogGone = (request: string, fault: string) => fault === '404' && request.endsWith('/logs');

test('no fault turns a masked failure into a pass', async () => {
  const problems = await sweepFaults({
    version: '1.27.0',
    setUp(fake) {
      const { repo, pull } = seed(fake);
      repo.runJob('main', { context: PUSH, log: failingLog });
      return pull;
    },
    run: (pull, env) => check(pull, {}, env),
    except: isLogGone,
  });
  expect(problems).toEqual([]);
}, 120_000);

test("no fault at the head's run turns its proof into a block", async () => {
  const problems = await sweepFaults({
    version: '1.22.6',
    setUp(fake) {
      const { repo, pull } = seed(fake, { private: false });
      repo.runJob('main', { context: PUSH, result: 'failure' });
      repo.runJob(pull.sha, { context: PULL, log: cleanLog });
      return pull;
    },
    run: (pull, env) => check(pull, {}, env),
    except: (request) => !/status|logs/.test(request),
  });
  expect(problems).toEqual([]);
}, 120_000);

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
