import type { Status } from '../gitea/statuses';
import type { Task } from '../gitea/tasks';
import { isByReaper } from './own-status';

/** A status, and the run that posted it where it is a run's own. */
export interface Posting {
  readonly status: Status;
  readonly run?: number;
}

/** What the push runs of a commit last said under one context. */
export type LastPush =
  | { readonly kind: 'none' | 'undecided' }
  | {
      readonly kind: 'red' | 'green';
      readonly state: string;
      readonly description: string;
      readonly targetUrl: string;
    };

export interface Evidence {
  /** The context's history, oldest first. */
  readonly postings: readonly Posting[];
  /** What started each run of the commit, as far as the server said. */
  readonly events: ReadonlyMap<number, string>;
  /** Every attempt at the context's job, newest first. */
  readonly attempts: readonly Task[];
  /** The server's path to the repository's runs. */
  readonly runsPath: string;
}

const worstFirst = ['red', 'undecided', 'green'] as const;

/** The worst result of the workflows that share the context. In doubt only a failure counts: a wrong success would hide one. */
export function lastPushOf(evidence: Evidence): LastPush {
  const { postings, events, attempts } = evidence;
  const pushed = postings.filter(({ run }) => run !== undefined && events.get(run) === 'push');
  const pushAttempts = attempts.filter(({ event }) => event === 'push');
  const workflowOfRun = new Map(pushAttempts.map(({ run, workflow }) => [run, workflow]));
  const newestByWorkflow = new Map(pushAttempts.toReversed().map((attempt) => [attempt.workflow, attempt]));
  // A job that never started names no workflow, and decides only if it posted last.
  const last = pushed.at(-1);
  const neverStarted = last?.run !== undefined && !workflowOfRun.has(last.run) ? [asResult(last.status)] : [];
  const results = [
    ...neverStarted,
    ...[...newestByWorkflow.values()].map((attempt) =>
      resultOfWorkflow(
        attempt,
        pushed.findLast(({ run }) => run !== undefined && workflowOfRun.get(run) === attempt.workflow),
        evidence,
      ),
    ),
  ];
  const inDoubt = postings.some((posting) => posting.status.id > (last?.status.id ?? 0) && isDoubt(posting, events));
  if (inDoubt) results.push({ kind: 'undecided' });
  return worstFirst.flatMap((kind) => results.filter((result) => result.kind === kind))[0] ?? { kind: 'none' };
}

/**
 * Up to 1.25 a job posts only if that changes the context's state. A push that ends just as a scheduled run did leaves
 * no status, so its task is asked too.
 */
function resultOfWorkflow(attempt: Task, posting: Posting | undefined, evidence: Evidence): LastPush {
  const posted = posting ? asResult(posting.status) : ({ kind: 'undecided' } as const);
  const targetUrl = posting?.run === attempt.run ? posting.status.targetUrl : `${evidence.runsPath}/${attempt.run}`;
  if (attempt.status === 'failure' || attempt.status === 'cancelled') {
    const description = attempt.status === 'failure' ? 'Failing' : 'Has been cancelled';
    return posted.kind === 'red' ? posted : { kind: 'red', state: 'failure', description, targetUrl };
  }
  if (attempt.status !== 'success' && attempt.status !== 'skipped') return { kind: 'undecided' };
  if (!posting || posted.kind === 'green') return posted;
  const isOutdated = posted.kind === 'red' ? redoes(attempt, posting, evidence.attempts) : posting.run === attempt.run;
  const later = evidence.postings.filter(({ status }) => status.id > posting.status.id);
  const successLeftNoStatus = isOutdated && later.some(({ status }) => status.state === 'success');
  return successLeftNoStatus ? { kind: 'green', state: 'success', description: 'Successful', targetUrl } : posted;
}

/** Whether an attempt is a re-run that began after the failure, and not a job of the same name beside it. */
function redoes(attempt: Task, failure: Posting, attempts: readonly Task[]): boolean {
  const hadAnother = attempts.some((other) => other !== attempt && other.run === failure.run);
  return hadAnother && Date.parse(attempt.createdAt) > Date.parse(failure.status.createdAt);
}

function asResult({ state, description, targetUrl }: Status): LastPush {
  if (state === 'pending') return { kind: 'undecided' };
  return { kind: state === 'failure' ? 'red' : 'green', state, description, targetUrl };
}

/** A run that may have been a push, or someone else's objection. */
function isDoubt({ status, run }: Posting, events: Evidence['events']): boolean {
  return run === undefined ? status.state !== 'success' && !isByReaper(status) : events.get(run) !== 'schedule';
}
