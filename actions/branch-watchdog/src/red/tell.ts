import { listed, quoted, shortened, type Finding } from '@molecule/gates-core/base';
import type { Status } from '@molecule/gates-core/gitea';
import type { Origin } from '@molecule/gates-core/scheduled';
import { issueMarker, markdownCode, markdownTable, markdownText, type IssueContent } from '@molecule/gates-core/tell';
import type { Links } from '../links';
import type { FirstRed } from './first-red';

/** The issue holds a marker of this topic for each red context, by which a later run knows what must recover. */
export const redContextTopic = 'red-context';

/** A failed status of the head. What could not be read about it is absent. */
export interface Red {
  readonly status: Status;
  readonly origin?: Origin;
  readonly first?: FirstRed;
}

export interface RedHead {
  readonly branch: string;
  readonly sha: string;
  readonly reds: readonly Red[];
}

export function firstRedOf(reds: readonly Red[]): FirstRed | undefined {
  const firsts = reds.flatMap(({ first }) => first ?? []);
  return firsts.sort((a, b) => b.depth - a.depth || Number(b.orEarlier) - Number(a.orEarlier))[0];
}

/** The lines of an issue that has no hashes of them. Users' issues hold these, so they must stay readable. */
const ownLineShapes = [
  /^`.*` is red at \S+\. First red commit: (unknown|\S+( or earlier)?)\.$/,
  /^\| Context \| Result \| Run \| Red since \|$/,
  /^(\| --- ){4}\|$/,
  /^\| `.*` \| .* \| (\[open\]\S+|open)? \| (unknown|(\[[\da-f]{10}\]\S+|[\da-f]{10})( or earlier)?) \|$/,
  /^Fix the cause, or run the job again\. branch-watchdog rewrites this issue on a change, and closes it on recovery\.$/,
  /^<!-- molecule-gates:v1 red-context \S+ -->$/,
];

/** `awaited` are the contexts that were red before, and have no result on this head. */
export function redIssue({ branch, sha, reds }: RedHead, awaited: readonly string[], links: Links): IssueContent {
  const since = (first: FirstRed | undefined): string =>
    first ? `${links.commitMarkdown(first.sha)}${first.orEarlier ? ' or earlier' : ''}` : 'unknown';
  const rows = reds.map(({ status, origin, first }) => [
    markdownCode(status.context),
    [markdownText(shortened(status.description || status.state, 140)), labelOf(origin)].filter(Boolean).join(' — '),
    links.runMarkdown(status),
    since(first),
  ]);
  const body = [
    `${markdownCode(branch)} is red at ${links.commitMarkdown(sha)}. First red commit: ${since(firstRedOf(reds))}.`,
    markdownTable(['Context', 'Result', 'Run', 'Red since'], rows),
    awaited.length > 0 && `Red on an earlier commit, and not passed since: ${awaited.map(markdownCode).join(', ')}.`,
    'Fix the cause, or run the job again. branch-watchdog updates this issue when something changes, and closes it when the branch is green again.',
    [...reds.map(({ status }) => status.context), ...awaited]
      .map((context) => issueMarker(redContextTopic, context))
      .join('\n'),
  ];
  return {
    title: `${shortened(branch, 200)} is red`,
    body: body.filter(Boolean).join('\n\n'),
    looksOwn: (line) => ownLineShapes.some((shape) => shape.test(line.trim())),
  };
}

export function stillOpenLines(issue: number, awaited: readonly string[]): string[] {
  const lines = [`Issue #${issue} stays open until the checks that were red have passed.`];
  if (awaited.length === 0) return lines;
  return [
    ...lines,
    `It waits for ${listed(awaited.map(quoted))}. If a check will not run again, close the issue yourself.`,
  ];
}

export function redFindings({ branch, sha, reds }: RedHead, links: Links): Finding[] {
  return reds.map(({ status, origin, first }) => {
    const label = labelOf(origin);
    const sentences = [
      first && `It has been red since ${first.sha.slice(0, 10)}${first.orEarlier ? ' or earlier' : ''}.`,
      label && `It was ${label}.`,
    ];
    return {
      rule: 'red-branch',
      severity: 'warning',
      message: `${quoted(status.context)} is red on ${branch} at ${sha.slice(0, 10)}`,
      explanation: sentences.filter(Boolean).join(' '),
      fix: 'fix the cause, or run the job again',
      context: status.context,
      url: links.runUrl(status),
    };
  });
}

function labelOf(origin: Origin | undefined): string | undefined {
  if (origin?.kind === 'either') return 'left by a push or by a schedule; the server does not say which';
  if (origin?.kind !== 'schedule') return undefined;
  return `left by a scheduled run, ${origin.lastPush.kind === 'red' ? 'and the last push was red too' : 'not by a push'}`;
}
