import type { Finding } from '../../base/finding';
import type { Outcome } from '../../base/outcome';
import { aligned, counted } from '../../base/wording';
import { markdownText } from '../../tell/markdown-text';
import { NoRules } from './pull-judge';
import type { Settled } from './settle';
import type { Swept } from './sweep';

/** What a gate says about one pull request, beside its status. */
export interface PullReport {
  readonly findings: readonly Finding[];
  /** About the config. A sweep gives each once, although many pull requests share it. */
  readonly configWarnings?: readonly Finding[];
  readonly unverified: readonly string[];
  /** A Markdown table. */
  readonly table: string;
  readonly details: object;
  /** These three are shown only when the pull request is judged alone. */
  readonly summary: string;
  readonly checked: Readonly<Record<string, number>>;
  readonly rows: string[][];
}

/** How a gate puts its verdicts into words. */
export interface Teller<Judged> {
  reportOf(judged: Judged, pull: number): PullReport;
  /** For a target branch that does not say what to ask for: the finding's rule, and what the branch lacks. */
  readonly noRules: { readonly rule: Finding['rule']; readonly lacks: string };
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
        'A run for a fork gets a read-only token. A run for a comment on such a pull request also gets no secrets.',
      fix: 'run this workflow on `schedule` or `workflow_dispatch`, which judges every open pull request',
    },
  ]);
}

type Told = Required<Pick<Outcome, 'findings' | 'unverified' | 'lines' | 'markdown' | 'details' | 'verdictPosted'>>;

function settledOutcome(settled: Settled<unknown>, report: PullReport): Told {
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

export function pullOutcome<Judged>(settled: Settled<Judged>, context: string, teller: Teller<Judged>): Outcome {
  const report = teller.reportOf(settled.judged, settled.pull.number);
  const told = settledOutcome(settled, report);
  return {
    ...told,
    findings: [...told.findings, ...(report.configWarnings ?? [])],
    summary: report.summary,
    checked: { pulls: 1, ...report.checked },
    lines: [...aligned(report.rows), ...told.lines],
    details: { context, ...told.details },
  };
}

export function sweptOutcome<Judged>(
  { settled, failed }: Swept<Judged>,
  context: string,
  teller: Teller<Judged>,
): Outcome {
  const told = settled.map((one) => {
    const report = teller.reportOf(one.judged, one.pull.number);
    return { number: one.pull.number, configWarnings: report.configWarnings, ...settledOutcome(one, report) };
  });
  const skipped = failed.filter(({ error }) => error instanceof NoRules);
  return {
    findings: [
      ...told.flatMap(({ number, findings }) =>
        findings.map((finding) => ({ ...finding, message: `#${number}: ${finding.message}` })),
      ),
      ...skipped.map(({ number, error }): Finding => ({
        rule: teller.noRules.rule,
        severity: 'warning',
        message: `#${number} was not judged: its target branch has no ${teller.noRules.lacks}`,
        explanation: error.message,
      })),
      ...new Set(told.flatMap(({ configWarnings = [] }) => configWarnings)),
    ],
    unverified: [
      ...told.flatMap(({ number, unverified }) => unverified.map((reason) => `#${number}: ${reason}`)),
      ...failed.filter((one) => !skipped.includes(one)).map(({ number, error }) => `#${number}: ${error.message}`),
    ],
    summary: `Checked ${counted(settled.length, 'open pull request')}`,
    checked: { pulls: settled.length },
    lines: told.flatMap(({ lines }) => lines),
    markdown: told.map(({ markdown }) => markdown).join('\n\n'),
    details: { context, pulls: told.map(({ details }) => details) },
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
