import { aligned, counted, type Finding, type Outcome } from '@molecule/gates-core/base';
import { markdownText } from '@molecule/gates-core/tell';
import { NoChecklist } from '../read/checklist-source';
import type { Settled } from '../settle';
import type { Swept } from '../sweep';
import { findingsOf, unreadableTeamText } from './findings';
import { statusDescription } from './status';
import { itemTable } from './table';

const statusWords = {
  posted: 'posted',
  unchanged: 'already posted',
  'dry-run': 'not posted: dry run',
  held: 'not posted',
};

export function nothingToJudge(summary: string, findings: readonly Finding[] = []): Outcome {
  return { findings, summary, checked: { pulls: 0 } };
}

export function forkOutcome(number: number): Outcome {
  return nothingToJudge(`Left the status of #${number} as it was`, [
    {
      rule: 'fork-run',
      severity: 'warning',
      message: `#${number} comes from a fork, so this run cannot post its status`,
      explanation: "Gitea gives a fork's run a read-only token, and a run for a comment on it no secrets either.",
      fix: 'run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request',
    },
  ]);
}

export function pullOutcome(settled: Settled, context: string): Outcome {
  const { pull, items, said, checklist } = settled.judgement;
  const rows = items.map(({ item, answered, standing, acknowledgedBy }) => [
    item.slug,
    answered ? 'answered' : 'unanswered',
    standing === 'acknowledged' ? `acknowledged by ${acknowledgedBy.join(', ')}` : standing,
  ]);
  return {
    findings: [...pullFindings(settled), ...checklist.warnings],
    unverified: unverifiedOf(settled),
    summary: `Checked ${counted(items.length, 'item')} of #${pull.number} against ${counted(said.statements, 'comment')}`,
    checked: { pulls: 1, items: items.length, comments: said.statements },
    lines: [...aligned(rows), statusLine(settled)],
    markdown: markdownOf(settled),
    details: { context, ...detailsOf(settled) },
    verdictPosted: true,
  };
}

export function sweepOutcome({ settled, failed }: Swept, context: string): Outcome {
  const skipped = failed
    .filter(({ error }) => error instanceof NoChecklist)
    .map(({ number, error }): Finding => ({
      rule: 'no-checklist',
      severity: 'warning',
      message: `#${number} was not judged: its target branch has no checklist`,
      explanation: error.message,
    }));
  const numbered = ({ judgement }: Settled, text: string): string => `#${judgement.pull.number}: ${text}`;
  const findings = settled.flatMap((one) =>
    pullFindings(one).map((finding) => ({ ...finding, message: numbered(one, finding.message) })),
  );
  const configWarnings = new Set(settled.flatMap(({ judgement }) => judgement.checklist.warnings));
  return {
    findings: [...findings, ...skipped, ...configWarnings],
    unverified: [
      ...settled.flatMap((one) => unverifiedOf(one).map((reason) => numbered(one, reason))),
      ...failed.flatMap(({ number, error }) => (error instanceof NoChecklist ? [] : [`#${number}: ${error.message}`])),
    ],
    summary: `Checked ${counted(settled.length, 'open pull request')}`,
    checked: { pulls: settled.length },
    lines: settled.map(statusLine),
    markdown: settled.map(markdownOf).join('\n\n'),
    details: { context, pulls: settled.map(detailsOf) },
    verdictPosted: true,
  };
}

function pullFindings({ judgement, heldBy }: Settled): Finding[] {
  const findings = findingsOf(judgement);
  if (heldBy === undefined) return findings;
  return findings.concat({
    rule: 'shared-head',
    severity: 'warning',
    message: `the status stays as it is, because #${heldBy} has the same head commit and is blocked`,
    explanation: 'A status belongs to a commit, so a success here would let that pull request merge too.',
    fix: `complete the checklist of #${heldBy}, close it, or push a commit to one of the two`,
  });
}

function unverifiedOf({ judgement, commentFailures = [] }: Settled): string[] {
  const teams = judgement.state === 'error' ? judgement.unreadableTeams.map(unreadableTeamText) : [];
  return [...teams, ...commentFailures];
}

function statusLine({ judgement, status }: Settled): string {
  const { pull, state } = judgement;
  return `#${pull.number} at ${pull.head.sha.slice(0, 10)}: ${state} (${statusWords[status]}): ${statusDescription(judgement)}`;
}

function markdownOf(settled: Settled): string {
  return `${markdownText(statusLine(settled))}\n\n${itemTable(settled.judgement)}`;
}

function detailsOf({ judgement, status }: Settled): object {
  const { pull, state, tier, items } = judgement;
  return {
    pull: pull.number,
    sha: pull.head.sha,
    state,
    description: statusDescription(judgement),
    status,
    mode: tier.mode,
    items: items.map(({ item, answered, standing, acknowledgedBy, notCounted }) => ({
      slug: item.slug,
      answered,
      standing,
      acknowledgedBy,
      notCounted: notCounted.map(({ user, reason }) => ({ user, reason })),
    })),
  };
}
