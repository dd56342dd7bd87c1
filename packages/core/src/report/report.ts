import type { Finding, Severity } from './finding';
import { counted } from './wording';

export type Verdict = 'pass' | 'fail' | 'unverified';

/** What a gate returns. */
export interface Outcome {
  readonly findings: readonly Finding[];
  /** One sentence on what was checked or done, without its full stop: "Checked 3 workflows". */
  readonly summary: string;
  readonly checked: Readonly<Record<string, number>>;
  /** Each part that could not be checked, with the reason and the remedy. */
  readonly unverified?: readonly string[];
  readonly details?: object;
  /** Plain lines that the text report shows before its last one. */
  readonly lines?: readonly string[];
  /** Ready Markdown that the Markdown report shows in place of `lines`. */
  readonly markdown?: string;
  /** More fields for the top of the JSON report. */
  readonly fields?: object;
  /** Printed in place of the text report, for redirecting into a file. */
  readonly document?: string;
  /** An action's own outputs. */
  readonly outputs?: Readonly<Record<string, string>>;
  /** The verdict stands in a status of its own, so an action's job succeeds even if it is `fail`. */
  readonly verdictPosted?: boolean;
}

export interface Report extends Outcome {
  readonly gate: string;
  readonly verdict: Verdict;
  readonly giteaVersion?: string;
  readonly giteaVersionSource?: 'flag' | 'server' | 'config' | 'default';
  /** Wrong usage or config. */
  readonly error?: string;
}

/** An error that was found stands, even if another part could not be checked. */
export function verdictOf({ findings, unverified = [] }: Outcome): Verdict {
  if (findings.some(({ severity }) => severity === 'error')) return 'fail';
  return unverified.length > 0 ? 'unverified' : 'pass';
}

const severities: readonly Severity[] = ['error', 'warning', 'note'];

export function gravestFirst(findings: readonly Finding[]): Finding[] {
  return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}

const versionSources = {
  flag: '',
  server: '',
  config: ' (from the config)',
  default: ' (assumed: name yours with --gitea-version)',
};

/** "1 error. Checked 3 workflows, for Gitea 1.24.7." */
export function closingLine(report: Report): string {
  const counts = severities
    .map((severity) => ({ severity, count: report.findings.filter((found) => found.severity === severity).length }))
    .filter(({ count }) => count > 0)
    .map(({ severity, count }) => counted(count, severity));
  const tally = { pass: ['No errors', ...counts], fail: counts, unverified: ['Unverified', ...counts] }[report.verdict];
  const version =
    report.giteaVersion && `, for Gitea ${report.giteaVersion}${versionSources[report.giteaVersionSource ?? 'flag']}`;
  return `${tally.join(', ')}. ${report.summary}${version ?? ''}.`;
}
