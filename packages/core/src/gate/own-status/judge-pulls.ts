import { UsageError } from '../../base/errors';
import type { Outcome } from '../../base/outcome';
import { getPull } from '../../read/gitea/pulls';
import type { GateRun } from '../define-gate';
import { isRefusedAsFork, readEventPull } from './fork-run';
import { forkOutcome, nothingToJudge, pullOutcome, sweptOutcome, type Teller } from './outcomes';
import { refuseOwnContext } from './own-context';
import type { PullJudge } from './pull-judge';
import { settle } from './settle';
import { sweep } from './sweep';

export interface StatusGate<Judged> {
  /** The user asked for every open pull request. */
  readonly all: boolean;
  prepare(): Promise<PullJudge<Judged>>;
  readonly teller: Teller<Judged>;
}

/** Runs a gate that posts a status of its own: on the pull request that the user or the event names, or on all. */
export async function judgePulls<Judged>(
  { subject, job, dryRun, progress }: Omit<GateRun, 'inputs'>,
  gate: StatusGate<Judged>,
): Promise<Outcome> {
  const { pull: named, job: ownJob, token } = subject.settings;
  const number = named ?? ownJob?.pullNumber;
  const sweeps = gate.all || job?.event === 'schedule' || job?.event === 'workflow_dispatch';
  if (number === undefined && job?.event === 'issue_comment') {
    return nothingToJudge('The comment is on an issue, so there is nothing to do');
  }
  const judge = await gate.prepare();
  if (number === undefined && !sweeps) throw new UsageError(job ? wrongEvent(job.event) : whichPull);
  if (ownJob) await refuseOwnContext(judge.context, ownJob, subject);
  if (number === undefined) return sweptOutcome(await sweep(judge, dryRun, progress), judge.context, gate.teller);

  const isEvents = ownJob?.pullNumber === number;
  const pull = await (isEvents ? readEventPull(judge, number, { job: ownJob, token }) : getPull(judge.repo, number));
  if (pull === 'fork') return forkOutcome(number);
  if (pull.state !== 'open') return nothingToJudge(`#${number} is closed, so there is nothing to do`);
  try {
    return pullOutcome(await settle(judge, pull, dryRun), judge.context, gate.teller);
  } catch (error) {
    if (isEvents && (await isRefusedAsFork(error, pull, judge))) return forkOutcome(number);
    throw error;
  }
}

const whichPull = 'Which pull request? Name it with --pull, or judge every open one with --all.';

function wrongEvent(event: string): string {
  return `A "${event}" event has no pull request. Run on pull_request_target, issue_comment, schedule or workflow_dispatch.`;
}
