import { aligned, counted, listed, quoted, uniqueBy, type Finding, type Outcome } from '@molecule/gates-core/base';
import { resultOf, type Pull, type Status } from '@molecule/gates-core/gitea';
import type { Check } from './checks';

export interface Explanation {
  readonly pull: Pull;
  readonly allowed: boolean;
  readonly checks: readonly Check[];
  readonly statuses: readonly Status[];
}

const conclusions = {
  passing: 'pass',
  waiting: 'do not let it merge yet',
  blocked: 'block the merge',
};

export function outcomeOf(explanation: Explanation): Outcome {
  const { pull, allowed, checks, statuses } = explanation;
  // A status that several patterns match is told of once.
  const ofChecks = uniqueBy(
    checks.flatMap(({ findings }) => findings),
    ({ message }) => message,
  );
  const findings = [...ofChecks, ...beyondChecks(explanation)];
  const state = allowed ? 'passing' : findings.some(({ severity }) => severity === 'error') ? 'blocked' : 'waiting';
  return {
    findings,
    lines: aligned(checks.flatMap(rowsOf)),
    summary:
      checks.length === 0
        ? `${pull.base.ref} requires no status of #${pull.number}`
        : `The checks of #${pull.number} ${conclusions[state]}: ${pull.base.ref} requires ${counted(checks.length, 'pattern')}`,
    checked: { patterns: checks.length, statuses: statuses.length },
    details: {
      pull: pull.number,
      head: pull.head.sha,
      state,
      patterns: checks.map(({ pattern, state, outlook, matches }) => ({
        pattern,
        state,
        outlook,
        matches: matches.map((row) => ({ context: row.context, state: stateOf(row) })),
      })),
    },
  };
}

function stateOf(row: Status): string {
  const result = resultOf(row);
  return result === 'skipped' || result === 'cancelled' ? result : row.state;
}

function rowsOf({ pattern, state, outlook, matches }: Check): string[][] {
  const isOnlySkipped = state === 'passed' && matches.every((row) => stateOf(row) === 'skipped');
  const remark = outlook === 'never' ? ', for good' : state === 'missing' ? ', still to come' : '';
  const isItsOwnMatch = matches.length === 1 && matches[0]?.context === pattern;
  return [
    [isOnlySkipped ? 'skipped' : state + remark, pattern],
    ...(isItsOwnMatch ? [] : matches.map((row) => [`  ${stateOf(row)}`, `  ${row.context}`])),
  ];
}

function beyondChecks({ pull, checks, statuses }: Explanation): Finding[] {
  const required = new Set(checks.flatMap(({ matches }) => matches.map(({ context }) => context)));
  const red = statuses.filter((row) => !required.has(row.context) && resultOf(row) === 'failure');
  const findings: Finding[] = [];
  if (red.length > 0) {
    const message = `${listed(red.map(({ context }) => quoted(context)))} failed, but no pattern requires that`;
    findings.push({ rule: 'failure-not-required', severity: 'note', message });
  }
  const obstacle =
    pull.state === 'open' ? 'has a conflict, is a draft, or is still being checked for conflicts' : 'is closed';
  if (pull.state !== 'open' || !pull.mergeable) {
    const message = `#${pull.number} ${pull.merged ? "is already merged; its checks are judged by today's protection" : obstacle}`;
    findings.push({ rule: 'pull-not-mergeable', severity: pull.merged ? 'note' : 'warning', message });
  }
  return findings;
}
