import type { Finding } from '../base/finding';
import { markdownBlock, markdownCode, markdownLink, markdownText } from './markdown-text';
import { locationOf } from './render-text';
import { closingLine, gravestFirst, type Report } from './report';

export function renderMarkdown(report: Report): string {
  const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
  return [
    `## ${report.gate}: ${report.verdict}`,
    markdownText(closingLine(report)),
    ...reasons.map((reason) => `**Could not check:** ${markdownText(reason)}`),
    ...gravestFirst(report.findings).map(findingMarkdown),
    report.markdown ?? (report.lines?.length ? markdownBlock(report.lines) : ''),
  ]
    .filter(Boolean)
    .join('\n\n');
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
