import type { Progress } from '@molecule/gates-core/gate';
import type { Flaw } from './answer-form';
import { checks } from './catalogue';
import type { Check } from './check';
import { healthChecks } from './checks/health';
import type { Claim } from './claim';
import { Blocked, Mismatch } from './evidence';
import { NoAnswer } from './plugin';
import { isObject } from './shapes';
import { Trial, type Bench } from './trial';

const mostUnanswered = 3;

export interface Result extends Claim {
  /** `not run` is by design; `unverified` should have been run and could not be. */
  readonly result: 'passed' | 'failed' | 'not run' | 'unverified';
  readonly reason?: string;
}

export interface Run {
  readonly results: Result[];
  readonly flaws: Flaw[];
  /** Namespaces that could not be deleted. */
  readonly leftBehind: string[];
}

export interface Plan {
  readonly skip: ReadonlySet<string>;
  readonly dryRun: boolean;
  readonly progress: Progress;
}

/** One check at a time, so that only W14 depends on how the plugin behaves under load. */
export async function runChecks(bench: Bench, { skip, dryRun, progress }: Plan): Promise<Run> {
  const run: Run = { results: [], flaws: [], leftBehind: [] };
  // Nothing is written to a service that does not look like a plugin.
  const isPlugin = bench.health.status === 200 && isObject(bench.health.json);
  let unanswered = 0;

  const resultOf = async (check: Check): Promise<Pick<Result, 'result' | 'reason'>> => {
    if (skip.has(check.id)) return { result: 'not run', reason: 'skipped' };
    if (!isPlugin && check.id !== 'H1')
      return { result: 'unverified', reason: 'the answer to the health request is not that of a plugin' };
    const reason = check.unless?.(bench) ?? (dryRun && !healthChecks.includes(check) ? 'a dry run' : undefined);
    if (reason) return { result: 'not run', reason };
    if (unanswered >= mostUnanswered) return { result: 'unverified', reason: 'the plugin has stopped answering' };

    const trial = new Trial(bench);
    try {
      await check.run(trial);
      return { result: 'passed' };
    } catch (error) {
      if (error instanceof NoAnswer) unanswered++;
      if (error instanceof NoAnswer || error instanceof Blocked) return { result: 'unverified', reason: error.message };
      if (!(error instanceof Mismatch)) throw error;
      run.flaws.push({ id: check.id, level: check.level, claim: check.claim, evidence: error.evidence });
      return { result: 'failed' };
    } finally {
      // The contract fixes the form only of the answers that it demands.
      const capped = trial.flaws.map((flaw) => (check.level === 'must' ? flaw : { ...flaw, level: check.level }));
      run.flaws.push(...capped.filter(({ id }) => !skip.has(id)));
      const { left, wasAnswered } = await trial.cleanUp();
      run.leftBehind.push(...left);
      if (!wasAnswered) unanswered++;
    }
  };

  for (const check of checks) {
    const { id, level, claim } = check;
    const hasFailedAlready = run.results.some((earlier) => earlier.id === id && earlier.result === 'failed');
    if (!hasFailedAlready) run.results.push({ id, level, claim, ...(await resultOf(check)) });
    progress(checks.indexOf(check) + 1, checks.length);
  }
  return run;
}
