import { Problems } from '@molecule/gates-core/base';
import { listLatestStatuses, type Issue, type Status } from '@molecule/gates-core/gitea';
import { compareBytes } from '@molecule/gates-core/model';
import { isPushContext, type Origin, type StatusOrigins } from '@molecule/gates-core/scheduled';
import {
  describeKeptIssue,
  findOwnIssues,
  issueMarker,
  keepAmong,
  markersIn,
  type KeptIssue,
} from '@molecule/gates-core/tell';
import { emptyPart, type Part, type Watch } from '../watch';
import { findFirstReds } from './first-red';
import { standingOf, standingOfStatus } from './standing';
import { firstRedOf, redContextTopic, redFindings, redIssue, type Red } from './tell';

interface Head {
  readonly sha: string;
  readonly statuses: readonly Status[];
  readonly originOf: (status: Status) => Promise<Origin | undefined>;
  readonly marker: string;
  /** The issues under the marker. */
  readonly open: readonly Issue[];
}

/** Keeps one issue while the head has a failed status, and closes it once what was red has passed. */
export async function watchHead(watch: Watch, sha: string, origins: StatusOrigins, commits: number): Promise<Part> {
  const { repo, profile, branch } = watch;
  const marker = issueMarker('red-branch', branch);
  const [rows, open] = await Promise.all([listLatestStatuses(repo, sha), findOwnIssues(repo, 'open', marker)]);
  // A status that arrives between two pages makes a row come twice.
  const statuses = [...new Map(rows.map((status) => [status.id, status])).values()];
  const trace = origins.onCommit(sha);
  const originOf: Head['originOf'] = async (status) =>
    profile.scheduleRunsPostAsPush && isPushContext(status.context) ? trace(status) : undefined;

  const head = { sha, statuses, originOf, marker, open };
  const failed = statuses.filter((status) => standingOfStatus(status) === 'red');
  const part = failed.length > 0 ? await reportRed(watch, head, failed, commits) : await closeIfRecovered(watch, head);
  return { ...part, checked: { statuses: statuses.length } };
}

async function reportRed(watch: Watch, head: Head, failed: readonly Status[], commits: number): Promise<Part> {
  const { repo, branch, dryRun } = watch;
  const problems = new Problems();
  const contexts = failed.map(({ context }) => context);
  const firsts = await problems.unlessUnchecked(findFirstReds(repo, head.sha, contexts, commits));
  const reds: Red[] = [];
  for (const status of failed.toSorted((a, b) => compareBytes(a.context, b.context))) {
    const origin = await problems.unlessUnchecked(head.originOf(status));
    reds.push({ status, origin, first: firsts?.get(status.context) });
  }

  const [redHead, links] = [{ branch, sha: head.sha, reds }, await watch.links()];
  // Half the facts are worth opening an issue for, but not overwriting one.
  const mayWrite = problems.reasons.length === 0 || head.open.length === 0;
  const kept = mayWrite
    ? await problems.unlessUnchecked(keepAmong(head.open, repo, head.marker, redIssue(redHead, links), dryRun))
    : undefined;
  return {
    ...emptyPart,
    findings: redFindings(redHead, links),
    unverified: problems.reasons,
    lines: kept ? describeKeptIssue(kept, dryRun) : [],
    details: { red: reds.map(({ status }) => status.context), firstRed: firstRedOf(reds)?.sha, issue: kept },
  };
}

async function closeIfRecovered({ repo, dryRun }: Watch, head: Head): Promise<Part> {
  const [oldest] = head.open;
  if (oldest && !(await hasRecovered(markersIn(oldest.body, redContextTopic), head))) {
    const issue: KeptIssue = { action: 'unchanged', number: oldest.number };
    const lines = [`Issue #${oldest.number} stays open until what was red has passed.`];
    return { ...emptyPart, lines, details: { red: [], issue } };
  }
  const issue = await keepAmong(head.open, repo, head.marker, undefined, dryRun);
  return { ...emptyPart, lines: describeKeptIssue(issue, dryRun), details: { red: [], issue } };
}

async function hasRecovered(redMarkers: readonly string[], { statuses, originOf }: Head): Promise<boolean> {
  const markers = statuses.map(({ context }) => issueMarker(redContextTopic, context));
  const ownStatuses = redMarkers.map((marker) => statuses.filter((_, index) => markers[index] === marker));
  if (ownStatuses.some((own) => own.length > 0 && standingOf(own, statuses) !== 'green')) return false;
  if (ownStatuses.length > 0 && ownStatuses.every((own) => own.length > 0)) return true;

  // Up to 1.25 a scheduled run, this one included, is pending on the head, and is nothing to wait for.
  const awaited: Status[] = [];
  for (const status of statuses) {
    if (status.state !== 'pending' || (await originOf(status))?.kind !== 'schedule') awaited.push(status);
  }
  return standingOf([], awaited) === 'green';
}
