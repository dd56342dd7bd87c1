import picocolors from 'picocolors';
import type { Finding } from '../base/finding';
import type { RequirementStatus } from '../base/requirement-status';
import { counted, listed, quoted, shortened } from '../base/wording';
import { groupEqual } from './equal-findings';
import { foldedNotes, shownFindings } from './folded-notes';
import { inertLine } from './inert-text';
import { closingLine, type Report } from './report';

type Colours = Record<'bold' | 'dim' | 'red' | 'yellow' | 'green' | 'cyan' | 'magenta', (text: string) => string>;

// As it loads, picocolors opens Node's streams, which a run without a terminal can do without.
const noColours: Colours = {
  bold: String,
  dim: String,
  red: String,
  yellow: String,
  green: String,
  cyan: String,
  magenta: String,
};

export const oldProblemsTitle = 'Already on the target branch';

export function renderText(report: Report, coloured: boolean): string {
  const colours = coloured ? picocolors.createColors(true) : noColours;
  if (report.error !== undefined) {
    return report.error
      .split('\n')
      .map((line) => `${colours.red('error')}: ${inertLine(line)}`)
      .join('\n');
  }
  if (report.document !== undefined) return report.document.trimEnd().split('\n').map(inertLine).join('\n');
  const shown = shownFindings(report);
  const old = shown.filter(({ preexisting }) => preexisting);
  const told = (findings: readonly Finding[]): string[][] =>
    groupEqual(findings).map(([finding, ...equal]) => findingLines(finding, equal, colours));
  const paragraphs = [
    (report.requirements ?? []).map((requirement) => requirementLine(requirement, colours)),
    ...told(shown.filter(({ preexisting }) => !preexisting)),
    old.length > 0 ? [colours.bold(`${oldProblemsTitle}:`)] : [],
    ...told(old),
    foldedLines(report, colours),
    (report.lines ?? []).map(inertLine),
    (report.unverified ?? []).map((reason) => `${colours.magenta('could not check')}: ${inertLine(reason)}`),
    [inertLine(closingLine(report))],
  ];
  const patch = report.patch ? `${report.patch}\n` : '';
  return (
    patch +
    paragraphs
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join('\n'))
      .join('\n\n')
  );
}

export function locationOf({ repo, branch, file, line }: Pick<Finding, 'repo' | 'branch' | 'file' | 'line'>): string {
  return [repo, branch && `(${branch})`, [file, line].filter(Boolean).join(':')].filter(Boolean).join(' ');
}

/** A wedge or a hole has its finding below, so only a doubt is spelt out here. */
function requirementLine({ pattern, status, reason }: RequirementStatus, colours: Colours): string {
  const { green, red, yellow, dim } = colours;
  const colour = { sound: green, wedge: red, hole: red, undecided: yellow, external: dim }[status];
  const why = status === 'undecided' && reason ? dim(`  (${inertLine(reason)})`) : '';
  return `${colour(status.padEnd('undecided'.length))}  ${inertLine(pattern)}${why}`;
}

function foldedLines(report: Report, colours: Colours): string[] {
  const counts = foldedNotes(report).map(
    ({ rule, count, about }) => `${colours.cyan(`${counted(count, 'note')} [${rule}]`)}: ${about}`,
  );
  return counts.length > 0 ? [...counts, colours.dim('Add --verbose to see the notes.')] : [];
}

function findingLines(finding: Finding, equal: readonly Finding[], colours: Colours): string[] {
  const { severity, rule, message, line, excerpt, explanation, quote = [], related = [], url, witness, fix } = finding;
  const colour = { error: colours.red, warning: colours.yellow, note: colours.cyan }[severity];
  const labelled = (label: string, text: string | undefined): string[] =>
    text ? [`  ${colours.dim(label)} ${inertLine(text)}`] : [];
  return [
    colours.bold(`${colour(`${severity}[${inertLine(rule)}]`)}: ${inertLine(message)}`),
    ...labelled('-->', locationOf(finding)),
    ...labelled(`${String(line).padStart(2)} |`, excerpt && shortened(excerpt, 160)),
    ...(explanation ? [`  ${inertLine(explanation)}`] : []),
    ...quote.flatMap((text) => labelled('   |', text || ' ')),
    ...related.flatMap((place) => labelled('see:', `${locationOf(place)} (${place.label})`)),
    ...labelled('see:', url),
    ...equal.flatMap((other) => labelled('also in:', locationOf(other))),
    ...labelled(
      'bears on:',
      finding.affects && finding.affects.length > 1 ? listed(finding.affects.map(quoted)) : undefined,
    ),
    ...(finding.consequences ?? []).flatMap((each) => labelled('so:', `${each.message} [${each.rule}]`)),
    ...labelled('witness:', witness?.description),
    ...(finding.remedies?.flatMap(({ title }, index) => labelled(index === 0 ? 'fix:' : ' or:', title)) ??
      labelled('fix:', fix)),
  ];
}
