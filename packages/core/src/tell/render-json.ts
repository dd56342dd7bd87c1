import { worstFirst } from '../base/finding';
import { keyOf } from '../base/finding-key';
import type { Report } from './report';

export function toJson(report: Report): object {
  const {
    gate,
    verdict,
    giteaVersion,
    giteaVersionSource,
    summary,
    checked,
    unverified,
    error,
    details,
    requirements,
  } = report;
  return {
    schema: 1,
    gate,
    verdict,
    giteaVersion,
    giteaVersionSource,
    summary,
    server: report.server,
    evidence: report.evidence,
    findings: worstFirst(report.findings).map((finding) => ({
      ...finding,
      remedies: finding.remedies?.map((remedy) => ({ ...remedy, regions: undefined })),
      key: keyOf(finding),
    })),
    checked,
    unverified: unverified?.length ? unverified : undefined,
    error,
    details: requirements ? { ...details, requirements } : details,
    ...report.fields,
  };
}
