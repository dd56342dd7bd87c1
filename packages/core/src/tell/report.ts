import { severities } from '../base/finding';
import { groupBy } from '../base/group-by';
import type { Outcome, Verdict } from '../base/outcome';
import { requirementStates, type RequirementStatus } from '../base/requirement-status';
import { counted } from '../base/wording';

export interface Report extends Outcome {
  readonly gate: string;
  readonly verdict: Verdict;
  /** Wrong usage or config. */
  readonly error?: string;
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
    report.giteaVersion &&
    `, for ${report.server ?? `Gitea ${report.giteaVersion}`}${versionSources[report.giteaVersionSource ?? 'flag']}`;
  const trust =
    report.evidence === 'read'
      ? ' We have not tested this release on a real server. What we know comes from its source code.'
      : '';
  const statuses = report.requirements?.length ? ` ${countStatuses(report.requirements)}.` : '';
  return `${report.answer ?? tally.join(', ')}. ${report.summary}${version ?? ''}.${trust}${statuses}`;
}

/** "3 required patterns: 1 sound, 1 wedge, 1 undecided" */
function countStatuses(requirements: readonly RequirementStatus[]): string {
  const byStatus = groupBy(requirements, ({ status }) => status);
  const counts = requirementStates.flatMap((status) => {
    const count = byStatus.get(status)?.length;
    if (!count) return [];
    return status === 'wedge' || status === 'hole' ? counted(count, status) : `${count} ${status}`;
  });
  return `${counted(requirements.length, 'required pattern')}: ${counts.join(', ')}`;
}
