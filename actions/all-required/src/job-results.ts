import { resultOf, type Status } from '@molecule/gates-core/gitea';
import { contextsOfTrigger, isPostedAs, type Job, type PostedContext, type Workflow } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { ThisRun } from './this-run';

/** What the commit's statuses say of one job. */
export interface JobEvidence {
  readonly job: Job;
  /** The worst status of its legs that is neither a success nor pending. */
  readonly worst?: Status;
  readonly pending: readonly string[];
  /** Its contexts that have no status. */
  readonly absent: readonly string[];
  /** Why `needs` cannot be trusted for this job. */
  readonly doubt?: string;
}

/** By job key, for the jobs that post under this run's event. */
export function gatherEvidence(
  workflow: Workflow,
  run: ThisRun,
  statuses: readonly Status[],
  profile: Profile,
): Map<string, JobEvidence> {
  const contexts = contextsOfRun(workflow, run, profile);
  const known = new Set(contexts.filter(({ certain }) => !certain).map(({ context }) => context));
  const rowsOf = (posted: PostedContext): Status[] =>
    statuses.filter(({ context }) => isPostedAs(posted, context) && !(posted.certain && known.has(context)));

  const evidence = workflow.jobs.flatMap((job): JobEvidence[] => {
    const own = contexts.filter((posted) => posted.job === job);
    if (own.length === 0) return [];
    const rows = own.flatMap(rowsOf);
    // A called workflow may skip jobs of its own, but a failure under `continue-on-error` shows in theirs alone.
    const called = contexts.filter(({ caller }) => caller === job).flatMap(rowsOf);
    const withResult = (result: string, among: Status[]): Status[] => among.filter((row) => resultOf(row) === result);
    const [worst] = [
      ...withResult('failure', [...rows, ...called]),
      ...withResult('cancelled', rows),
      ...withResult('skipped', rows),
    ];
    const pending = withResult('pending', rows).map(({ context }) => context);
    const absent = own.filter((posted) => rowsOf(posted).length === 0).map(({ context }) => context);
    return [{ job, worst, pending, absent, doubt: doubtAbout(job, profile) }];
  });
  return new Map(evidence.map((entry) => [entry.job.key, entry]));
}

export function contextsOfRun(workflow: Workflow, { event, facts, sha }: ThisRun, profile: Profile): PostedContext[] {
  const trigger = workflow.triggers.find((candidate) => candidate.event === event);
  return trigger && sha !== undefined ? contextsOfTrigger(workflow, trigger, profile, facts) : [];
}

export function doubtAbout(job: Job, profile: Profile): string | undefined {
  if (profile.needsResultIsLastLeg && job.legs.length > 1) {
    return `${profile.title} reports only the last leg of a matrix in \`needs\``;
  }
  if (profile.continueOnErrorIsSuccessToDependants && job.continueOnError?.masks) {
    return `${profile.title} reports a failed job with \`continue-on-error\` as a success in \`needs\``;
  }
  return undefined;
}
