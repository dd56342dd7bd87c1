import { counted, listed, type Finding, type Outcome } from '@molecule/gates-core/base';
import type { Flaw } from './answer-form';
import { checkIds } from './catalogue';
import { standing } from './claim';
import type { Result, Run } from './run-checks';

/** A check in two parts gets the worse of their results. */
const worstResultFirst: readonly Result['result'][] = ['failed', 'unverified', 'passed', 'not run'];

export function outcomeOf({ results, flaws, leftBehind }: Run, url: string, capabilities: readonly string[]): Outcome {
  const findings = checkIds.flatMap((id) => {
    const own = flaws.filter((flaw) => flaw.id === id);
    const flaw = own.find(({ level }) => level === 'must') ?? own[0];
    return flaw ? [findingOf(flaw)] : [];
  });
  const checks = checkIds.flatMap((id): Result[] => {
    const parts = results.filter((part) => part.id === id);
    const [worst] = worstResultFirst.flatMap((result) => parts.filter((part) => part.result === result));
    if (!worst) return [];
    return [findings.some(({ rule }) => rule === id) ? { ...worst, result: 'failed', reason: undefined } : worst];
  });
  const withResult = (result: Result['result']): Result[] => checks.filter((check) => check.result === result);
  const [passed, failed] = [withResult('passed').length, withResult('failed').length];
  return {
    findings: [...findings, ...(leftBehind.length > 0 ? [leftBehindFinding(leftBehind)] : [])],
    unverified: byReason(withResult('unverified')).map(([reason, ids]) => `${listed(ids, 8)}: ${reason}.`),
    lines: byReason(withResult('not run')).map(([reason, ids]) => `Not run (${reason}): ${ids.join(', ')}.`),
    summary: `${passed} of ${counted(passed + failed, 'check')} passed at ${url}`,
    checked: { checks: passed + failed, passed, failed, notRun: checks.length - passed - failed },
    details: { capabilities, checks },
  };
}

function findingOf({ id, level, claim, evidence }: Flaw): Finding {
  return {
    rule: id,
    severity: level === 'must' ? 'error' : 'warning',
    message: `the plugin fails "${claim}"`,
    explanation: standing[level],
    quote: evidence.flatMap(({ request, expected, received }) => [
      `request:  ${request}`,
      `expected: ${expected}`,
      `received: ${received}`,
    ]),
    fix: `make the plugin answer as expected, or list ${id} under "skip"`,
  };
}

function leftBehindFinding(names: readonly string[]): Finding {
  return {
    rule: 'left-behind',
    severity: 'warning',
    message: `${counted(names.length, 'namespace')} of this run could not be deleted`,
    quote: names,
    fix: "remove them from the plugin's store",
  };
}

function byReason(results: readonly Result[]): [reason: string, ids: string[]][] {
  const reasons = new Set(results.map(({ reason = '' }) => reason));
  return [...reasons].map((reason) => [reason, results.filter((one) => one.reason === reason).map(({ id }) => id)]);
}
