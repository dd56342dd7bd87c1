import { gravestFirst, type Finding } from '../base/finding';
import type { RequirementStatus } from '../base/requirement-status';
import { markdownBlock, markdownCode, markdownLink, markdownTable, markdownText } from './markdown-text';
import { locationOf } from './render-text';
import { closingLine, type Report } from './report';

export function renderMarkdown(report: Report): string {
  const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
  return [
    `## ${report.gate}: ${report.verdict}`,
    requirementsTable(report.requirements ?? []),
    markdownText(closingLine(report)),
    ...reasons.map((reason) => `**Could not check:** ${markdownText(reason)}`),
    ...gravestFirst(report.findings).map(findingMarkdown),
    report.markdown ?? (report.lines?.length ? markdownBlock(report.lines) : ''),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function requirementsTable(requirements: readonly RequirementStatus[]): string {
  const rows = requirements.map(({ pattern, status, reason = '' }) => [
    markdownCode(pattern),
    status,
    markdownText(reason),
  ]);
  return rows.length === 0 ? '' : markdownTable(['Required pattern', 'Status', 'Why'], rows);
}

export function findingMarkdown(finding: Finding): string {
  const { severity, rule, message, explanation, quote, related = [], url, witness, fix } = finding;
  const location = locationOf(finding);
  const facts = [
    location && `- Where: ${markdownCode(location)}`,
    ...related.map((place) => `- See ${markdownCode(locationOf(place))}: ${markdownText(place.label)}`),
    url && `- ${markdownLink('See it on the server', url)}`,
    witness && `- Witness: ${markdownText(witness.description)}`,
    fix && `- Fix: ${markdownText(fix)}`,
  ];
  return [
    `### ${severity} ${markdownCode(rule)}: ${markdownText(message)}`,
    explanation && markdownText(explanation),
    quote?.length && markdownBlock(quote),
    facts.filter(Boolean).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}
