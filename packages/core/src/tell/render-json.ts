import { gravestFirst, type Report } from './report';

export function toJson(report: Report): object {
  const { gate, verdict, giteaVersion, giteaVersionSource, summary, checked, unverified, error, details } = report;
  return {
    schema: 1,
    gate,
    verdict,
    giteaVersion,
    giteaVersionSource,
    summary,
    findings: gravestFirst(report.findings),
    checked,
    unverified: unverified?.length ? unverified : undefined,
    error,
    details,
    ...report.fields,
  };
}
