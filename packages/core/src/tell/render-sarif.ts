import { createHash } from 'node:crypto';
import { worstFirst, type Finding } from '../base/finding';
import { keyOf } from '../base/finding-key';
import { groupBy } from '../base/group-by';
import { cataloguedRule } from '../base/rule-ids';
import type { Report } from './report';

/** SARIF 2.1.0. What could not be checked is a notification of a failed invocation, not a result. */
export function toSarif(report: Report): object {
  const findings = worstFirst(report.findings);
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
        columnKind: 'utf16CodeUnits',
        results: findings.map((finding) => resultOf(finding, rules.indexOf(finding.rule))),
        properties: { gate: report.gate, verdict: report.verdict, giteaVersion: report.giteaVersion },
      },
    ],
  };
}

/** The catalogue has no entry for a rule that the user defined. */
function descriptorOf(id: string): object {
  const rule = cataloguedRule(id);
  return rule
    ? { id, shortDescription: messageOf(rule.about), defaultConfiguration: { level: rule.severity } }
    : { id };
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
    fixes: fixesOf(finding),
    partialFingerprints: { 'findingKey/v1': createHash('sha256').update(keyOf(finding)).digest('hex') },
    properties: { kind, witness, job, context, repo },
  };
}

/** A remedy that only changes patterns has no fix in SARIF, and stands in the message. */
function fixesOf({ remedies = [] }: Finding): object[] | undefined {
  const fixes = remedies.flatMap(({ title, safe, edits, regions = [], patterns }) => {
    if (!edits) return [];
    const replacements = edits.map(({ file, text }, index) => ({
      file,
      deletedRegion: regions[index],
      insertedContent: { text },
    }));
    const artifactChanges = [...groupBy(replacements, ({ file }) => file)].map(([file, own]) => ({
      artifactLocation: { uri: uriOf(file) },
      replacements: own.map(({ deletedRegion, insertedContent }) => ({ deletedRegion, insertedContent })),
    }));
    return [{ description: messageOf(title), artifactChanges, properties: { safe, patterns } }];
  });
  return fixes.length > 0 ? fixes : undefined;
}

/** Unescaped, `[a](b)` is a link even in SARIF's plain text, and `{0}` is a placeholder (section 3.11.5). */
function messageOf(text: string): object {
  return { text: text.replaceAll('](', '\\](').replace(/[{}]/g, '$&$&') };
}

function uriOf(file: string): string {
  return file.split('/').map(encodeURIComponent).join('/');
}

function locationOf(file: string, line: number | undefined): object {
  const uri = uriOf(file);
  return {
    physicalLocation: { artifactLocation: { uri }, region: line === undefined ? undefined : { startLine: line } },
  };
}
