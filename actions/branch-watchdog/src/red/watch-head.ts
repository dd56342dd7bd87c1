import { Problems, quoted } from '@molecule/gates-core/base';
import type { Issue, Status } from '@molecule/gates-core/gitea';
import { compareBytes } from '@molecule/gates-core/model';
import {
  describeKeptIssue,
  findOwnIssues,
  issueMarker,
  issuesOffText,
  keepAmong,
  subjectsIn,
  type KeptIssue,
} from '@molecule/gates-core/tell';
import { emptyPart, type Part, type Watch } from '../watch';
import { findFirstReds } from './first-red';
import type { Head } from './head';
import { hasSettled, notRecovered } from './recovery';
import { standingOfStatus } from './standing';
import { firstRedOf, redContextTopic, redFindings, redIssue, stillOpenLines, type Red } from './tell';

/** The open issues under the branch's marker, oldest first. */
interface Tracked {
  readonly marker: string;
  readonly open: readonly Issue[];
}

/** Keeps one issue while the head has a failed status, and closes it once what was red has passed. */
export async function watchHead(watch: Watch, head: Head): Promise<Part> {
  const { repo, branch } = watch;
  const marker = issueMarker('red-branch', branch);
  // What is red is named even if the issues cannot be read.
  const problems = new Problems();
  const open = await problems.unlessUnchecked(watch.unlessIssuesOff(() => findOwnIssues(repo, 'open', marker)));
  const tracked = open === 'off' ? open : open && { marker, open };
  const failed = head.statuses.filter((status) => standingOfStatus(status) === 'red');
  let part: Part | undefined;
  if (failed.length > 0) part = await reportRed(watch, head, failed, tracked, problems);
  else if (tracked === 'off')
    part = { ...emptyPart, lines: [issuesOffText], details: { red: [], issue: { action: 'none' } } };
  else if (tracked) part = await problems.unlessUnchecked(closeIfRecovered(watch, head, tracked));
  const { unverified, ...rest } = part ?? { ...emptyPart, details: { red: [] } };
  return { ...rest, unverified: [...problems.reasons, ...unverified], checked: { statuses: head.statuses.length } };
}

async function reportRed(
  watch: Watch,
  head: Head,
  failed: readonly Status[],
  tracked: Tracked | 'off' | undefined,
  problems: Problems,
): Promise<Part> {
  const { repo, branch, dryRun } = watch;
  const contexts = failed.map(({ context }) => context);
  const firsts = await problems.unlessUnchecked(findFirstReds(repo, head, contexts));
  const reds: Red[] = [];
  for (const status of failed.toSorted((a, b) => compareBytes(a.context, b.context))) {
    const origin = await problems.unlessUnchecked(head.originOf(status));
    reds.push({ status, origin, first: firsts?.get(status.context) });
  }

  const [redHead, links] = [{ branch, sha: head.sha, reds }, await watch.links()];
  const keep = async ({ marker, open }: Tracked): Promise<KeptIssue | undefined> => {
    const awaited = await notRecovered(
      repo,
      head,
      wereRed(open).filter((context) => !contexts.includes(context)),
    );
    const content = redIssue(redHead, awaited, links);
    if (open.length === 0)
      return watch.opener.open({ marker, content, find: () => findOwnIssues(repo, 'open', marker) });
    // Half the facts are worth opening an issue for, but not overwriting one.
    return problems.reasons.length === 0 ? keepAmong(open, repo, marker, content, dryRun) : undefined;
  };
  const kept = tracked && tracked !== 'off' ? await problems.unlessUnchecked(keep(tracked)) : undefined;
  return {
    ...emptyPart,
    findings: redFindings(redHead, links),
    // Without an issue, only a failed run gets anybody's attention.
    unverified: tracked === 'off' ? [`${quoted(branch)} is red. ${issuesOffText}`] : [],
    lines: kept ? describeKeptIssue(kept, dryRun) : [],
    details: { red: reds.map(({ status }) => status.context), firstRed: firstRedOf(reds)?.sha, issue: kept },
  };
}

async function closeIfRecovered({ repo, dryRun }: Watch, head: Head, { marker, open }: Tracked): Promise<Part> {
  const [oldest] = open;
  const contexts = wereRed(open);
  const awaited = await notRecovered(repo, head, contexts);
  // A person may have removed the markers that name the contexts.
  if (oldest && (contexts.length > 0 ? awaited.length > 0 : !(await hasSettled(head)))) {
    const issue: KeptIssue = { action: 'unchanged', number: oldest.number };
    return { ...emptyPart, lines: stillOpenLines(oldest.number, awaited), details: { red: [], issue } };
  }
  const issue = await keepAmong(open, repo, marker, undefined, dryRun);
  return { ...emptyPart, lines: describeKeptIssue(issue, dryRun), details: { red: [], issue } };
}

function wereRed(open: readonly Issue[]): string[] {
  return [...new Set(open.flatMap(({ body }) => subjectsIn(body, redContextTopic)))].sort(compareBytes);
}
