import { createHash } from 'node:crypto';
import { gravestFirst, type Finding } from '../base/finding';
import { keyOf } from '../base/finding-key';
import { cataloguedRule } from '../base/rule-ids';
import type { Report } from './report';

/** SARIF 2.1.0. What could not be checked is a notification of a failed invocation, not a result. */
export function toSarif(report: Report): object {
  const findings = gravestFirst(report.findings);
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const reasons = [...(report.error === undefined ? [] : [report.error]), ...(report.unverified ?? [])];
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'molecule-gates', rules: rules.map(descriptorOf) } },
        invocations: [
          {
            executionSuccessful: reasons.length === 0,
            toolExecutionNotifications: reasons.map((reason) => ({ level: 'error', message: messageOf(reason) })),
          },
        ],
        results: findings.map((finding) => resultOf(finding, rules.indexOf(finding.rule))),
        properties: { gate: report.gate, verdict: report.verdict, giteaVersion: report.giteaVersion },
      },
    ],
  };
}

/** The catalogue has no entry for a rule that the user defined. */
function descriptorOf(id: string): object {
  const rule = cataloguedRule(id);
  return rule ? { id, shortDescription: { text: rule.about }, defaultConfiguration: { level: rule.severity } } : { id };
}

function resultOf(finding: Finding, ruleIndex: number): object {
  const {
    rule,
    severity,
    message,
    explanation,
    fix,
    file,
    line,
    related = [],
    kind,
    witness,
    job,
    context,
    repo,
  } = finding;
  return {
    ruleId: rule,
    ruleIndex,
    level: severity,
    message: messageOf([message, explanation, fix && `Fix: ${fix}`].filter(Boolean).join('\n')),
    locations: file === undefined ? [] : [locationOf(file, line)],
    relatedLocations: related.map((place, id) => ({
      id,
      ...locationOf(place.file, place.line),
      message: messageOf(place.label),
    })),
    partialFingerprints: { 'findingKey/v1': createHash('sha256').update(keyOf(finding)).digest('hex') },
    properties: { kind, witness, job, context, repo },
  };
}

/** Unescaped, `[a](b)` is a link even in SARIF's plain text. */
function messageOf(text: string): object {
  return { text: text.replaceAll('](', '\\](') };
}

function locationOf(file: string, line: number | undefined): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: { artifactLocation: { uri }, region: line === undefined ? undefined : { startLine: line } },
  };
}
