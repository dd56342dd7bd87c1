import { aligned, counted, listed, quoted, uniqueBy, type Finding, type Outcome } from '@molecule/gates-core/base';
import { resultOf, type Status } from '@molecule/gates-core/gitea';
import { answerOf } from './answer';
import type { Check } from './checks';
import type { GateReport } from './gate-report';
import type { MergeState } from './merge-state';
import { isScoped } from './obstacles';

export interface Explanation {
  readonly merge: MergeState;
  readonly allowed: boolean;
  readonly checks: readonly Check[];
  readonly statuses: readonly Status[];
  /** By context. */
  readonly reports: ReadonlyMap<string, GateReport>;
}

const conclusions = {
  passing: 'pass',
  waiting: 'do not let it merge yet',
  blocked: 'block the merge',
};

export function outcomeOf(explanation: Explanation): Outcome {
  const { merge, allowed, checks, statuses, reports } = explanation;
  const { pull } = merge;
  // A status that several patterns match is told of once.
  const ofChecks = uniqueBy(
    checks.flatMap(({ findings }) => findings),
    ({ message }) => message,
  );
  const state = allowed ? 'passing' : ofChecks.some(({ severity }) => severity === 'error') ? 'blocked' : 'waiting';
  const required = new Set(checks.flatMap(({ matches }) => matches.map(({ context }) => context)));
  const unmatched = statuses.filter(({ context }) => !required.has(context));
  const answer = answerOf(merge, state, unmatched);
  const withReport = (finding: Finding): Finding =>
    finding.rule === 'check-failed' ? { ...finding, ...reports.get(finding.context ?? '') } : finding;
  // A scoped workflow can be required without a pattern that we see.
  const isObstacle = (row: Status): boolean =>
    isScoped(row) && answer.obstacles.some(({ kind }) => kind === 'scoped-check');
  const [table, unseen] = [
    aligned(checks.flatMap(rowsOf)),
    answer.unseen.map(({ what, why }) => `Could not see ${what}: ${why}.`),
  ];
  return {
    findings: [
      ...ofChecks.map(withReport),
      ...answer.findings,
      ...notRequired(
        unmatched.filter((row) => !isObstacle(row)),
        reports,
      ),
    ],
    lines: [...table, ...(table.length > 0 && unseen.length > 0 ? [''] : []), ...unseen],
    answer: answer.sentence,
    summary:
      checks.length === 0
        ? `${pull.base.ref} requires no status of #${pull.number}`
        : `The checks of #${pull.number} ${conclusions[state]}: ${pull.base.ref} requires ${counted(checks.length, 'pattern')}`,
    checked: { patterns: checks.length, statuses: statuses.length },
    details: {
      pull: pull.number,
      head: pull.head.sha,
      state,
      merge: {
        state: answer.state,
        answer: answer.sentence,
        obstacles: answer.obstacles.map(({ kind, blocks }) => ({ kind, blocks })),
        unseen: answer.unseen,
      },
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

function notRequired(unmatched: readonly Status[], reports: Explanation['reports']): Finding[] {
  const red = unmatched.filter((row) => resultOf(row) === 'failure').map(({ context }) => context);
  if (red.length === 0) return [];
  const message = `${listed(red.map(quoted))} failed, but no pattern requires that`;
  const told = red.flatMap((context) => reports.get(context)?.quote ?? []);
  const quote = told.length > 0 ? { explanation: 'Our gates in that job report:', quote: told } : {};
  return [{ rule: 'failure-not-required', severity: 'note', message, ...quote }];
}
