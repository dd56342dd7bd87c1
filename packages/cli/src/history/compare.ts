import { uniqueBy } from '@molecule/gates-core/base';
import { jobAddressOf, type Repo, type Status } from '@molecule/gates-core/gitea';
import {
  certainContexts,
  headTypes,
  isPathFilter,
  isPostedAs,
  judgeTrigger,
  pullDiffStart,
  type PostedContext,
  type WorkflowSet,
} from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { postersOf } from './past-pull';

/** What is known of the events that started the runs on a head. */
export interface Circumstances {
  readonly head: WorkflowSet;
  /** The target's workflows at several times between which the runs started. */
  readonly targets: readonly WorkflowSet[];
  readonly targetBranch: string;
  readonly title: string;
  readonly message: string;
  /** What differs from the merge base. Absent where the change is too large, or no filter asks. */
  readonly changedFiles?: readonly string[];
  /** The ids of the workflows that are disabled today. */
  readonly disabled: readonly string[];
  /** The head has had just one event of a pull request, with today's target and title. */
  readonly isPlain: boolean;
  /** The target or the title was changed, so filters and skip strings may have seen others. */
  readonly wasEdited: boolean;
}

export interface Difference {
  /** Posted by Actions, and not predicted. */
  readonly unexpected: readonly Status[];
  /** Predicted for certain, and not posted. */
  readonly missing: readonly PostedContext[];
  /** No run was started for the pull request, which has causes that the server does not record. */
  readonly hadNoRun: boolean;
}

export function differs({ unexpected, missing }: Difference): boolean {
  return unexpected.length + missing.length > 0;
}

/** Compares the statuses of a head with the prediction. What cannot be told any more counts as neither. */
export function compare(statuses: readonly Status[], known: Circumstances, repo: Repo, profile: Profile): Difference {
  const rows = statuses.filter(({ creator, context }) => creator === undefined && jobContext.test(context));
  const ran = rows.filter((row) => jobAddressOf(row, repo));
  const standIns = rows.filter(({ targetUrl, state }) => targetUrl === '' && state === 'skipped');
  const own = postersOf(known.head, profile).filter((posted) => !isFromTarget(posted));
  const ofTargets = known.targets.map((set) => postersOf(set, profile).filter(isFromTarget));
  const all = [...own, ...ofTargets.flat()];
  const possible = all.filter((posted) => !isKeptOut(posted, known, profile));

  // What a workflow of another repository posts depends on where its ref stood at that time.
  const callers = all.filter(({ job }) => job.uses && !job.uses.text.startsWith('./'));
  const runsThatCall = new Set(ran.filter((row) => isAmong(callers, row)).map((row) => jobAddressOf(row, repo)?.run));
  const unexpected = [
    ...ran.filter((row) => !isAmong(possible, row) && !runsThatCall.has(jobAddressOf(row, repo)?.run)),
    ...standIns.filter(() => !profile.filteredWorkflowsPostSkipped),
  ];

  const isSettled = (posted: PostedContext): boolean =>
    !isFromTarget(posted) || ofTargets.every((each) => each.some(({ context }) => context === posted.context));
  const isAbsent = (posted: PostedContext): boolean => !statuses.some(({ context }) => isPostedAs(posted, context));
  const missing = [...ofStartedRuns(all, ran), ...certainlyStarted(known, profile)].filter(
    (posted) => isPostedAtOnce(posted) && isSettled(posted) && isAbsent(posted),
  );
  return {
    unexpected: uniqueBy(unexpected, ({ context }) => context),
    missing: uniqueBy(missing, ({ context }) => context),
    hadNoRun: ![...ran, ...standIns].some(({ context }) => !context.endsWith('(push)')),
  };
}

// A scoped workflow's contexts start with its repository's name. They are not made from this repository's files.
const jobContext = /^(?![\w.-]+\/[\w.-]+: ).*\/ .*\((push|pull_request\w*)\)$/s;

function isAmong(posters: readonly PostedContext[], { context }: Status): boolean {
  return posters.some((posted) => isPostedAs(posted, context));
}

function isFromTarget({ trigger }: PostedContext): boolean {
  return trigger.event === 'pull_request_target';
}

/** A called job and a computed matrix post only once the jobs before them have run. */
function isPostedAtOnce({ caller, job }: PostedContext): boolean {
  return !caller && !job.deferred && !job.computedMatrix;
}

function isKeptOut({ trigger }: PostedContext, known: Circumstances, profile: Profile): boolean {
  const { isPlain, targetBranch } = known;
  if (!isPlain) return false;
  // Where filters see the difference to the target's tip, the target's own changes can have started the run.
  const changedFiles = pullDiffStart(profile) === 'merge-base' ? known.changedFiles : undefined;
  const event = { kind: 'pull', action: 'opened', targetBranch, changedFiles: changedFiles ?? [] } as const;
  const verdict = judgeTrigger(trigger, event, profile);
  return verdict.outcome === 'filtered' && verdict.blame.some((filter) => changedFiles || !isPathFilter(filter));
}

/** A run posts a status for each of its jobs, so one context that only this workflow has shows that all are due. */
function ofStartedRuns(posters: readonly PostedContext[], ran: readonly Status[]): PostedContext[] {
  const started = new Set(
    ran.flatMap(({ context }) => {
      const sources = posters.filter((posted) => isPostedAs(posted, context));
      return new Set(sources.map(({ workflow }) => workflow.file)).size === 1 ? sources.map(runOf) : [];
    }),
  );
  return posters.filter((posted) => started.has(runOf(posted)));
}

function runOf({ workflow, trigger }: PostedContext): string {
  return `${trigger.event} ${workflow.file}`;
}

function certainlyStarted(known: Circumstances, profile: Profile): PostedContext[] {
  const { head, targets, targetBranch, title, message, changedFiles, disabled, wasEdited } = known;
  if (wasEdited) return [];
  const facts = { head, target: targets[0] ?? head, targetBranch, title, message, changedFiles: changedFiles ?? [] };
  return certainContexts(facts, headTypes, profile)
    .filter(({ trigger }) => changedFiles || !trigger.filters.some(isPathFilter))
    .filter(({ workflow }) => !disabled.includes(workflow.id));
}
