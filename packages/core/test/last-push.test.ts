import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { lastPushOf } from '../src/read/scheduled/last-push';

/** Plays overlapping runs of one job as Gitea posts them up to 1.25: only a change of state leaves a status. */
function play(steps) {
  const postings = [];
  const attempts = [];
  const post = (run, state, createdAt) => {
    if (postings.at(-1)?.status.state === state) return;
    postings.push({
      run,
      status: { id: postings.length + 1, state, createdAt, description: '', targetUrl: `/runs/${run}/jobs/0` },
    });
  };
  // Run 1 is the push, and each start of it after the first is a re-run.
  for (const [second, [run, result]] of steps.entries()) {
    const createdAt = new Date(second * 1000).toISOString();
    const running = attempts.find((attempt) => attempt.run === run && attempt.status === 'running');
    if (running) running.status = result;
    else
      attempts.unshift({
        run,
        event: run === 1 ? 'push' : 'schedule',
        status: 'running',
        createdAt,
        workflow: 'ci.yml',
      });
    post(run, running ? result : 'pending', createdAt);
  }
  return { postings, attempts, events: new Map(attempts.map(({ run, event }) => [run, event])), runsPath: '/runs' };
}

const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom('success', 'failure')), {
  maxLength: 14,
});

test('however runs overlap, a failed push is red, and only a push that passed is green', () => {
  const property = fc.property(steps, (played) => {
    const evidence = play(played);
    const truth = evidence.attempts.find(({ run }) => run === 1)?.status;
    const allowed = { failure: ['red'], running: ['undecided'], success: ['green', 'undecided'] }[truth];
    expect(allowed ?? ['none']).toContain(lastPushOf(evidence).kind);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test.each([
  ['a re-run that passed without a status is green', (attempts) => attempts, 'green'],
  [
    'a namesake that passed beside a failure is not',
    (attempts) => attempts.map((a) => ({ ...a, createdAt: '1970' })),
    'red',
  ],
])('%s', (_, change, kind) => {
  const evidence = play([[1], [1, 'failure'], [2], [1], [2, 'success'], [1, 'success']]);
  expect(lastPushOf({ ...evidence, attempts: change(evidence.attempts) }).kind).toBe(kind);
});
