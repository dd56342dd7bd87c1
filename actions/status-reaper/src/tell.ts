import { counted, listed, quoted, type Finding, type Outcome } from '@molecule/gates-core/base';
import type { Profile } from '@molecule/gates-core/profile';
import { inertJson } from '@molecule/gates-core/tell';
import type { Correction, Reason } from './decide';
import type { SweptCommit } from './sweep';

export interface Asked {
  readonly branch: string;
  readonly dryRun: boolean;
  readonly limit: number;
}

export function tellNotNeeded(asked: Asked, profile: Profile): Outcome {
  const finding: Finding = {
    rule: 'reaper-not-needed',
    severity: 'note',
    message: `this server does not need status-reaper: on ${profile.title} a scheduled run posts no status`,
    fix: 'remove the workflow that runs it',
  };
  return { ...tellSweep(asked, [], profile), findings: [finding], summary: 'Swept nothing' };
}

export function tellSweep(asked: Asked, commits: readonly SweptCommit[], profile: Profile): Outcome {
  const details = summaryOf(asked, commits);
  const [compensated, restored] = [counted(details.compensated, 'status', 'statuses'), details.restored];
  const done = asked.dryRun
    ? `would compensate ${compensated} and restore ${restored}`
    : `compensated ${compensated} and restored ${restored}`;
  return {
    findings: commits.flatMap((commit) => unprovenOn(commit, profile)),
    summary: `Swept ${counted(commits.length, 'commit')} of ${asked.branch}, and ${done}`,
    checked: { commits: commits.length, statuses: commits.reduce((sum, { decisions }) => sum + decisions.size, 0) },
    unverified: commits.flatMap(({ sha, problems }) => problems.map((text) => `Commit ${short(sha)}: ${text}`)),
    details,
    lines: [
      ...commits.flatMap((commit) => correctionLines(commit, asked.dryRun)),
      `status-reaper summary: ${inertJson(details)}`,
    ],
  };
}

/** Log pipelines parse this, so its keys stay as they are, sorted. */
function summaryOf(
  { branch, dryRun, limit }: Asked,
  commits: readonly SweptCommit[],
): Record<string, unknown> & Record<Correction['action'], number> {
  const all = commits.flatMap(({ decisions }) => [...decisions.values()]);
  const count = (action: Correction['action']): number => all.filter((decision) => decision.action === action).length;
  const left = (reason: Reason): number =>
    all.filter((decision) => decision.action === 'preserved' && decision.reason === reason).length;
  const perSha = (action: Correction['action']): Record<string, string[]> =>
    Object.fromEntries(
      commits.flatMap(({ sha, decisions }) => {
        const contexts = [...decisions].filter(([, decision]) => decision.action === action).map(([name]) => name);
        return contexts.length > 0 ? [[sha, contexts]] : [];
      }),
    );
  return {
    branch,
    compensated: count('compensated'),
    compensated_per_sha: perSha('compensated'),
    dry_run: dryRun,
    limit,
    preserved_cancelled: left('cancelled'),
    preserved_changed: left('changed'),
    preserved_foreign: left('foreign'),
    preserved_non_failure: left('non_failure'),
    preserved_non_push_suffix: left('non_push_suffix'),
    preserved_real_push: left('real_push') + left('unproven'),
    preserved_unknown: left('unknown'),
    preserved_unparseable: left('unparseable'),
    restored: count('restored'),
    restored_per_sha: perSha('restored'),
    scanned_shas: commits.length,
    unproven: left('unproven'),
    unverified_shas: commits.filter(({ problems }) => problems.length > 0).length,
  };
}

function correctionLines({ sha, decisions }: SweptCommit, dryRun: boolean): string[] {
  return [...decisions.values()].flatMap((decision) => {
    if (decision.action === 'preserved') return [];
    const { context, state } = decision.post;
    const why = decision.action === 'compensated' ? 'only a scheduled run failed' : 'the last result of a push';
    return `${short(sha)}: ${dryRun ? 'would set' : 'set'} ${quoted(context)} to ${state} (${why})`;
  });
}

function unprovenOn({ sha, decisions }: SweptCommit, profile: Profile): Finding[] {
  const contexts = [...decisions]
    .filter(([, decision]) => decision.action === 'preserved' && decision.reason === 'unproven')
    .map(([context]) => quoted(context));
  if (contexts.length === 0) return [];
  const doubt = profile.hasActionTasksApi
    ? 'a push run has not finished, or the server does not list one of the runs'
    : `${profile.title} does not say which did`;
  return [
    {
      rule: 'schedule-unproven',
      severity: 'note',
      message: `left ${listed(contexts)} red on ${short(sha)}`,
      explanation: `Both a push and a schedule can post there, and ${doubt}.`,
      fix: 'move the schedule into a workflow with its own name and no push trigger',
    },
  ];
}

function short(sha: string): string {
  return sha.slice(0, 10);
}
