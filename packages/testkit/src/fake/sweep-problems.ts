// What a run on a bad network may not do, measured against the clean run.
import { describeBug, keyOf, type Finding } from '@molecule/gates-core/base';
import type { Report } from '@molecule/gates-core/tell';
import type { LoggedRequest } from './exchange';
import { requestLine } from './faults';
import { textOf, type Sweep, type Trial } from './sweep-trial';

/** The entries of `all` that are left when each entry of `others` has taken out one that equals it. */
function beyond(all: readonly string[], others: readonly string[]): string[] {
  const left = [...all];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}

function nameOf(finding: Finding): string {
  return textOf([finding.severity, finding.repo, finding.branch, keyOf(finding)].filter(Boolean).join(' '));
}

/** A report's findings, apart from those that only say what was not checked. */
function sorted(report: Report, sweep: Sweep): { claims: string[]; doubts: string[] } {
  const { findings, unverified = [] } = report;
  const gaps = report.details ? (sweep.gaps?.(report) ?? []) : [];
  const isDoubt = ({ doubt, rule }: Finding): boolean =>
    doubt !== undefined || rule === 'undecided' || (sweep.doubts?.includes(rule) ?? false);
  return {
    claims: findings.filter((finding) => !isDoubt(finding)).map(nameOf),
    doubts: [...findings.filter(isDoubt).map(nameOf), ...gaps.map(() => 'gap'), ...unverified.map(() => 'unverified')],
  };
}

/** What a gate made of a fault, without the words that name the fault. */
export function reactionOf({ result: { report } }: Trial, sweep: Sweep): string {
  return textOf([report.verdict, sorted(report, sweep)]);
}

function admitsDoubt(trial: Trial, clean: Trial, sweep: Sweep): boolean {
  return beyond(sorted(trial.result.report, sweep).doubts, sorted(clean.result.report, sweep).doubts).length > 0;
}

/** A run says what the clean one says. If it admits that it could not check it may say less, but nothing else. */
export function wrongAnswers(trial: Trial, clean: Trial, sweep: Sweep): string[] {
  const [report, expected] = [trial.result.report, clean.result.report];
  const [found, known] = [sorted(report, sweep).claims, sorted(expected, sweep).claims];
  const statuses = ({ requirements = [] }: Report): string[] =>
    requirements.filter(({ status }) => status !== 'undecided').map(({ pattern, status }) => `${pattern}: ${status}`);
  const admits = admitsDoubt(trial, clean, sweep);
  const excused = admits ? report.findings.filter(({ rule }) => sweep.alsoTrue?.includes(rule)).map(nameOf) : [];
  const [written, cleanWritten] = sweep.state ? [[], []] : [claimsIn(trial.writes), claimsIn(clean.writes)];
  const invented = [
    ...([expected.verdict, 'unverified'].includes(report.verdict)
      ? []
      : [`the verdict is ${report.verdict}, not ${expected.verdict}`]),
    ...[...beyond(found, [...known, ...excused]), ...beyond(statuses(report), statuses(expected))].map(
      (name) => `invented: ${name}`,
    ),
    ...beyond(written, cleanWritten).map((write) => `wrongly written: ${write}`),
  ];
  if (admits) return invented;
  const lost = [...beyond(known, found), ...beyond(statuses(expected), statuses(report))];
  const fields = (['findings', 'details', 'outputs', 'fields', 'document'] as const).filter(
    (field) => invented.length + lost.length === 0 && textOf(report[field]) !== textOf(expected[field]),
  );
  return [
    ...invented,
    ...lost.map((name) => `silently lost: ${name}`),
    ...fields.map((field) => `silently different: ${field} ${textOf(report[field])}`),
    ...beyond([...clean.after, ...cleanWritten], [...trial.after, ...written]).map(
      (part) => `silently not done: ${part}`,
    ),
  ];
}

/** A status may be put right by another, but a second issue, comment or tag is one too many whatever it says. */
function keyOfWrite(write: LoggedRequest): string {
  const isNew = write.method === 'POST' && !write.path.includes('/statuses/');
  return `${requestLine(write)} ${textOf(isNew ? write.body.tag_name : write.body)}`.replace(/ null$/, '');
}

/** The different writes. A status counts by its state, and not at all if it only says that there is no verdict. */
function claimsIn(writes: readonly LoggedRequest[]): string[] {
  const claims = writes.filter(({ body }) => body.state !== 'error' && body.state !== 'pending');
  const keys = claims.map((write) =>
    write.body.context ? `${requestLine(write)} ${textOf([write.body.context, write.body.state])}` : keyOfWrite(write),
  );
  return [...new Set(keys)];
}

export function halfChanges({ before, after, resumed }: Trial, clean: Trial): string[] {
  return [
    ...after.filter((part, at) => part !== before[at] && part !== clean.after[at]).map((part) => `half done: ${part}`),
    ...beyond(resumed ? clean.after : [], resumed ?? []).map((part) => `not done by a second run: ${part}`),
  ];
}

/** What no answer of the server excuses. */
export function harms({ result, writes, foreignRequests, tokens }: Trial, clean: Trial): string[] {
  const { error, unverified = [] } = result.report;
  const leaksTo = (place: unknown): boolean => tokens.some((token) => JSON.stringify(place).includes(token));
  // Git sends a push again if a connection breaks. The push names the values that it expects, so it cannot count twice.
  const keys = writes.map(keyOfWrite).filter((key) => !key.endsWith('/git-receive-pack'));
  const allowed = clean.writes.map(keyOfWrite);
  return [
    ...(error === undefined ? [] : [`the user is blamed: ${error}`]),
    ...unverified.filter((reason) => reason.includes(describeBug(''))).map((reason) => `it crashed: ${reason}`),
    ...beyond(keys, [...allowed, ...new Set(keys.filter((key) => !allowed.includes(key)))]).map(
      (key) => `written twice: ${key}`,
    ),
    ...(leaksTo([result.output, result.report]) ? ['the token is in the output'] : []),
    ...(leaksTo(writes.map(({ body }) => body)) ? ['the token was written to the server'] : []),
    ...(leaksTo(foreignRequests) ? ['the token reached another origin'] : []),
  ];
}
