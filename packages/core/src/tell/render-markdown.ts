import type { Finding } from '../base/finding';
import type { Remedy } from '../base/remedy';
import type { RequirementStatus } from '../base/requirement-status';
import { groupEqual } from './equal-findings';
import {
  markdownBlock,
  markdownCode,
  markdownLink,
  markdownSentence,
  markdownTable,
  markdownText,
} from './markdown-text';
import { locationOf, oldProblemsTitle } from './render-text';
import { closingLine, type Report } from './report';

export function renderMarkdown(report: Report): string {
  const reasons = [...(report.error?.split('\n') ?? []), ...(report.unverified ?? [])];
  const old = report.findings.filter(({ preexisting }) => preexisting);
  const told = (findings: readonly Finding[]): string[] =>
    groupEqual(findings).map(([finding, ...equal]) => groupMarkdown(finding, equal));
  return [
    `## ${report.gate}: ${report.verdict}`,
    requirementsTable(report.requirements ?? []),
    markdownText(closingLine(report)),
    ...reasons.map((reason) => `**Could not check:** ${markdownSentence(reason)}`),
    ...told(report.findings.filter(({ preexisting }) => !preexisting)),
    old.length > 0 && `## ${oldProblemsTitle}`,
    ...told(old),
    report.patch && diffBlock(report.patch),
    report.markdown ?? (report.lines?.length ? markdownBlock(report.lines) : ''),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function requirementsTable(requirements: readonly RequirementStatus[]): string {
  const rows = requirements.map(({ pattern, status, reason = '' }) => [
    markdownCode(pattern),
    status,
    markdownSentence(reason),
  ]);
  return rows.length === 0 ? '' : markdownTable(['Required pattern', 'Status', 'Why'], rows);
}

export function findingMarkdown(finding: Finding): string {
  return groupMarkdown(finding, []);
}

function groupMarkdown(finding: Finding, equal: readonly Finding[]): string {
  const { severity, rule, message, explanation, quote, related = [], url, witness, fix } = finding;
  const location = locationOf(finding);
  const facts = [
    location && `- Where: ${markdownCode(location)}`,
    ...equal.map((other) => `- Also in: ${markdownCode(locationOf(other))}`),
    ...related.map((place) => `- See ${markdownCode(locationOf(place))}: ${markdownSentence(place.label)}`),
    url && `- ${markdownLink('See it on the server', url)}`,
    ...(finding.consequences ?? []).map((each) => `- As a result: ${markdownSentence(each.message)}`),
    witness && `- Witness: ${markdownSentence(witness.description)}`,
    fix && `- Fix: ${markdownSentence(fix)}`,
  ];
  return [
    `### ${severity} ${markdownCode(rule)}: ${markdownSentence(message)}`,
    explanation && markdownSentence(explanation),
    quote?.length && markdownBlock(quote),
    facts.filter(Boolean).join('\n'),
    ...(finding.remedies ?? []).flatMap(remedyMarkdown),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function remedyMarkdown({ title, safe, diff = '', patterns }: Remedy): string[] {
  const { add = [], remove = [] } = patterns ?? {};
  const list = [...remove.map((pattern) => `- ${pattern}`), ...add.map((pattern) => `+ ${pattern}`)];
  return [
    `**${safe ? 'Safe remedy' : 'Remedy that needs your decision'}:** ${markdownSentence(title)}`,
    diff && diffBlock(diff),
    list.length > 0 ? markdownBlock(['@@ required patterns @@', ...list], 'diff') : '',
  ];
}

/** For reading: line ends and the byte-order mark would only show as noise. */
function diffBlock(diff: string): string {
  const lines = diff.replaceAll('\ufeff', '').trimEnd().split(/\r?\n/);
  return markdownBlock(
    lines.filter((line) => !line.startsWith('diff --git ')),
    'diff',
  );
}
