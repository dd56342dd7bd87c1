import { evaluate, evaluateCondition } from '../../model/expressions/evaluate';
import { functionsIn } from '../../model/expressions/inspect';
import type { Scope } from '../../model/expressions/scope';
import type { Profile } from '../../model/profile/profile';
import { creationScope } from '../../model/workflows/server-expressions';
import type { Job, Leg } from '../../model/workflows/workflow';

/** The scope of a job whose needs ended with these results, by key. */
export function afterNeeds(results: ReadonlyMap<string, string>, expandsStar = false): Scope {
  const all = [...results.values()];
  return {
    needs: Object.fromEntries([...results].map(([key, result]) => [key, { result }])),
    status: {
      success: all.every((result) => result === 'success'),
      failure: all.includes('failure'),
      cancelled: false,
    },
    starSkipsObjects: !expandsStar,
  };
}

export function conditionHolds(
  job: Job,
  leg: Leg | undefined,
  scope: Scope,
  profile: Profile,
): boolean | 'unknown' | 'invalid' {
  const text = job.condition?.text || 'success()';
  const isOnServer = profile.serverEvaluatesBlockedJobIf && job.needs.length > 0;
  if (isOnServer && leg && !profile.serverIfSeesMatrix) {
    if (evaluateCondition(text, { ...scope, matrix: null }) === false) return false;
  }
  const matrix = job.computedMatrix?.open === undefined ? (leg?.values ?? null) : undefined;
  const holds = evaluateCondition(text, { ...scope, matrix });
  const skipsIfInvalid = profile.invalidIfSkipsJob || (!isOnServer && profile.runner.invalidIfSkipsJob);
  return holds === 'invalid' && skipsIfInvalid ? false : holds;
}

export function isBareAlways(job: Job): boolean {
  return (
    job.condition?.text
      .replace(/^\$\{\{/, '')
      .replace(/\}\}$/, '')
      .trim() === 'always()'
  );
}

/** Whether the server reaches `cancelled()` in the job's `if` on a release that never comes back from it. */
export function hangsOnCancelled(job: Job, scope: Scope, profile: Profile): boolean {
  const text = job.condition?.text ?? '';
  if (!profile.cancelledFunctionHangs || job.needs.length === 0 || !functionsIn(text).includes('cancelled'))
    return false;
  // `&&` and `||` stop early, so a call that is never reached can be swapped for one that cannot be evaluated.
  const trap = text.replace(/cancelled\s*\(\s*\)/gi, "fromJSON('{')");
  return evaluate(trap, { ...scope, matrix: null }).kind !== 'value';
}

/** Whether `continue-on-error` hides this leg's failure from the jobs that need it. */
export function hidesFailure({ continueOnError }: Job, leg: Leg | undefined, profile: Profile): boolean {
  if (!continueOnError?.masks || !profile.continueOnErrorIsSuccessToDependants) return false;
  if (!continueOnError.text.includes('${{')) return true;
  const result = evaluate(continueOnError.text, creationScope(leg));
  return result.kind === 'value' && result.value === true;
}
