import { evaluate, evaluateCondition } from '../../model/expressions/evaluate';
import { functionsIn } from '../../model/expressions/inspect';
import { Fields, type Known, type Scope } from '../../model/expressions/scope';
import { hasExpression } from '../../model/expressions/template';
import type { Profile } from '../../model/profile/profile';
import { creationScope } from '../../model/workflows/server-expressions';
import type { Job, Leg } from '../../model/workflows/workflow';
import { droppedMatrixOf } from './dropped-matrix';

/** The scope of a job whose needs ended with these results, by key. A job that is not among them reads as empty. */
export function afterNeeds(
  results: ReadonlyMap<string, string>,
  expandsStar = false,
  outputs?: ReadonlyMap<string, Known | undefined>,
): Scope {
  const all = [...results.values()];
  return {
    needs: new Fields(
      Object.fromEntries(
        [...results].map(([key, result]) => [key, new Fields({ result, outputs: outputs?.get(key) }, null)]),
      ),
      null,
    ),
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
  const text = obeysCondition(job, profile) && job.condition?.text;
  if (!text) return scope.status?.success ?? 'unknown';
  const isOnServer = profile.serverEvaluatesBlockedJobIf && job.needs.length > 0;
  if (isOnServer && leg && !profile.serverIfSeesMatrix) {
    if (evaluateCondition(text, { ...scope, matrix: null }) === false) return false;
  }
  const holds = evaluateCondition(text, { ...scope, matrix: matrixOf(job, leg) });
  const skipsIfInvalid = profile.invalidIfSkipsJob || (!isOnServer && profile.runner.invalidIfSkipsJob);
  return holds === 'invalid' && skipsIfInvalid ? false : holds;
}

function obeysCondition({ uses, needs }: Job, profile: Profile): boolean {
  return !(uses && needs.length === 0 && profile.callerWithoutNeedsIgnoresIf);
}

/** The `matrix` context of a leg. The runner fills in a value that is an expression. */
export function matrixOf(job: Job, leg: Leg | undefined): Known | undefined {
  // A matrix that the server drops has a rule of its own, and what it was meant to hold is not known.
  if (job.computedMatrix?.open !== undefined || droppedMatrixOf(job)) return undefined;
  if (!leg) return null;
  const known = Object.entries(leg.values).map(
    ([key, value]) => [key, typeof value === 'string' && hasExpression(value) ? undefined : value] as const,
  );
  return known.every(([, value]) => value !== undefined) ? leg.values : new Fields(Object.fromEntries(known), null);
}

export function isBareAlways(job: Job): boolean {
  return (
    job.condition?.text
      .replace(/^\$\{\{/, '')
      .replace(/\}\}$/, '')
      .trim() === 'always()'
  );
}

/** Whether the server reaches `cancelled()` in the job's `if` on a release where that call leaves the job pending for ever. */
export function blocksOnCancelled(job: Job, scope: Scope, profile: Profile): boolean {
  const text = job.condition?.text ?? '';
  if (!profile.cancelledFunctionHangs || job.needs.length === 0 || !functionsIn(text).includes('cancelled'))
    return false;
  // `&&` and `||` stop early, so a call that is never reached can be swapped for one that cannot be evaluated.
  const trap = text.replace(/cancelled\s*\(\s*\)/gi, "fromJSON('{')");
  return evaluate(trap, { ...scope, matrix: null }).kind !== 'value';
}

/** Whether `continue-on-error` hides this leg's failure from the jobs that need it. */
export function hidesFailure(job: Job, leg: Leg | undefined, profile: Profile): boolean {
  return profile.continueOnErrorIsSuccessToDependants && mayFail(job, leg);
}

/** Whether `continue-on-error` is true for this leg. */
export function mayFail({ continueOnError }: Job, leg: Leg | undefined): boolean {
  if (!continueOnError?.masks) return false;
  if (!continueOnError.text.includes('${{')) return true;
  const result = evaluate(continueOnError.text, creationScope(leg));
  return result.kind === 'value' && result.value === true;
}
