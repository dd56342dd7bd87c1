import { stripVTControlCharacters } from 'node:util';
import { failureLines } from './failure-lines';

const failures = anyOf(...failureLines);

// What make, npm, pnpm, yarn and go print when a task fails. Clean-up that is allowed to fail prints the same.
const failedTaskLines = anyOf(
  /^g?make(?:\[\d+\])?: \*\*\* (?:.* Error \d+$|No rule to make target)/,
  /^npm (?:ERR!|error) (?:Lifecycle script|Test failed|code ELIFECYCLE|Missing script)/,
  /^\s?ELIFECYCLE\s|^error Command failed with exit code|^exit status [1-9]/,
);

/** Whether a task runner says in this line that its task failed. */
export function showsFailedTask(text: string): boolean {
  return failedTaskLines.test(text);
}

/** Whether a failure of this command leaves one of the lines above in the log. */
export function isKnownToReportFailure(words: readonly string[]): boolean {
  return /(?:^|[ /])(?:g?make|pnpm|pytest|jest|(?:go|cargo|npm|npm run|yarn) test)(?: |$)/.test(words.join(' '));
}

const mentions = anyOf(
  // Runner 0.2.12 echoes a script, a label or an expression on one line.
  /^(?:⭐ Run |Wrote command |evaluating expression '|expression '|Skipping step '|setupEnv => |Exec command '| *[✅🐳🧪] )/u,
  // The name of a test that passed.
  /^[ \t]*(?:[✓✔] |--- PASS|=== RUN|ok \d+ |# Subtest: )/,
  // This gate's own report quotes failures: as text, as an annotation, as JSON.
  /^ {2}[ \d]{2,6} \| |\bflip-(?:over-red-run|over-masked-failure|unproven)\b|^ {8}"[^\r]*",?$/,
);

/** A line without Gitea's timestamp, colours and the carriage return of Windows. */
export function plainText(line: string): string {
  const text = line.replace(/^\uFEFF?\d{4}-\d\d-\d\dT[\d:.]+Z ?/, '');
  return (text.includes('\u001b') ? stripVTControlCharacters(text) : text).trimEnd();
}

/** Whether a line of a step's output reports a failure. `markers` are plain text, found anywhere in it. */
export function showsFailure(text: string, markers: readonly string[]): boolean {
  return (failures.test(text) || markers.some((marker) => text.includes(marker))) && !mentions.test(text);
}

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'mu');
}
