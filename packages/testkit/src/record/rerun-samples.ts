import type { Question } from './route-samples';

const ask = (name: string, request: string, as = 'peer'): Question => ({
  name,
  request: request.replace('~', '/repos/shop/queue/actions'),
  as,
});

/**
 * Asked of the public repository `shop/queue`, whose runs share a concurrency group. Each run has one job, with the
 * run's id. Run 2 was cancelled in the queue.
 */
export const rerunQuestions = {
  /** Run 1 is running, and run 3 waits. */
  whileBusy: [
    ask('run cancelled in the queue', 'GET ~/runs/2'),
    ask('jobs cancelled in the queue', 'GET ~/runs/2/jobs?page=1&limit=50'),
    ask('missing run', 'GET ~/runs/99'),
    ask(
      'unfinished jobs',
      'GET ~/jobs?status=queued&status=in_progress&status=waiting&status=pending&status=requested&page=1&limit=50',
    ),
    ask('re-run of an unfinished run', 'POST ~/runs/1/rerun'),
  ],
  /** Runs 1 and 3 have passed, and the workflow is disabled. */
  whileDisabled: [ask('re-run of a disabled workflow', 'POST ~/runs/2/rerun-failed-jobs')],
  /** Each of these starts with no job left, and no job ends while it is asked. */
  atRest: [
    [
      ask('jobs that passed', 'GET ~/runs/3/jobs?page=1&limit=50'),
      ask('re-run by a reader', 'POST ~/runs/2/rerun', 'stranger'),
      ask('re-run of failed jobs where none failed', 'POST ~/runs/3/rerun-failed-jobs'),
      ask('run after a re-run where none failed', 'GET ~/runs/3'),
    ],
    [
      ask('re-run of failed jobs', 'POST ~/runs/2/rerun-failed-jobs'),
      ask('jobs after a re-run', 'GET ~/runs/2/jobs?page=1&limit=50'),
      ask('second re-run of failed jobs', 'POST ~/runs/2/rerun-failed-jobs'),
    ],
    [ask('re-run', 'POST ~/runs/1/rerun'), ask('second re-run', 'POST ~/runs/1/rerun')],
  ],
};
