import type { Finding } from '../base/finding';
import type { Outcome, Verdict } from '../base/outcome';
import type { Severity } from '../base/rule';
import { counted } from '../base/wording';

export interface Report extends Outcome {
  readonly gate: string;
  readonly verdict: Verdict;
  /** Wrong usage or config. */
  readonly error?: string;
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
