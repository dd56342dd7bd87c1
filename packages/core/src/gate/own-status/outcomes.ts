import type { Finding } from '../../base/finding';
import type { Outcome } from '../../base/outcome';
import { counted } from '../../base/wording';
import { markdownText } from '../../tell/markdown-text';
import { NoRules } from './pull-judge';
import type { Settled } from './settle';
import type { Swept } from './sweep';

/** What a gate says about one pull request, beside its status. */
export interface PullReport {
  readonly findings: readonly Finding[];
  readonly unverified: readonly string[];
  /** A Markdown table. */
  readonly table: string;
  readonly details: object;
}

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
      explanation:
        'Gitea gives a run for a fork a read-only token. A run for a comment on such a pull request also gets no secrets.',
      fix: 'run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request',
    },
  ]);
}

type Told = Required<Pick<Outcome, 'findings' | 'unverified' | 'lines' | 'markdown' | 'details' | 'verdictPosted'>>;

export function settledOutcome(settled: Settled<unknown>, report: PullReport): Told {
  const { pull, state, description, status, heldBy } = settled;
  const line = `#${pull.number} at ${pull.head.sha.slice(0, 10)}: ${state} (${statusWords[status]}): ${description}`;
  return {
    findings: [...report.findings, ...(heldBy === undefined ? [] : [sharedHead(heldBy)])],
    unverified: report.unverified,
    lines: [line],
    markdown: `${markdownText(line)}\n\n${report.table}`.trim(),
    details: { pull: pull.number, sha: pull.head.sha, state, description, status, ...report.details },
    verdictPosted: true,
  };
}

export function sweptOutcome<Judged>(
  { settled, failed }: Swept<Judged>,
  how: {
    context: string;
    reportOf: (judged: Judged) => PullReport;
    /** The finding for a pull request whose target branch has no rules. */
    passedOver: (number: number) => Finding;
  },
): Outcome {
  const told = settled.map((one) => ({ number: one.pull.number, ...settledOutcome(one, how.reportOf(one.judged)) }));
  const skipped = failed.filter(({ error }) => error instanceof NoRules);
  return {
    findings: [
      ...told.flatMap(({ number, findings }) =>
        findings.map((finding) => ({ ...finding, message: `#${number}: ${finding.message}` })),
      ),
      ...skipped.map(({ number, error }) => ({ ...how.passedOver(number), explanation: error.message })),
    ],
    unverified: [
      ...told.flatMap(({ number, unverified }) => unverified.map((reason) => `#${number}: ${reason}`)),
      ...failed.filter((one) => !skipped.includes(one)).map(({ number, error }) => `#${number}: ${error.message}`),
    ],
    summary: `Checked ${counted(settled.length, 'open pull request')}`,
    checked: { pulls: settled.length },
    lines: told.flatMap(({ lines }) => lines),
    markdown: told.map(({ markdown }) => markdown).join('\n\n'),
    details: { context: how.context, pulls: told.map(({ details }) => details) },
    verdictPosted: true,
  };
}

function sharedHead(heldBy: number): Finding {
  return {
    rule: 'shared-head',
    severity: 'warning',
    message: `the status stays as it is, because #${heldBy} has the same head commit and is blocked`,
    explanation: 'A status belongs to a commit, so a success here would let that pull request merge too.',
    fix: `give #${heldBy} what it is waiting for, close it, or push a commit to one of the two`,
  };
}
