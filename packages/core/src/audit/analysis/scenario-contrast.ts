import { evaluateCondition } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import type { Scope } from '../../model/expressions/scope';
import type { Step } from '../../model/workflows/workflow';
import { handsSomethingOn } from './later-steps';
import { environmentOf, filledIn, inheritedBy, withEnvironment, type JobSetting } from './step-script';

/** Tells which steps of a job must be played to learn whether it fails in one scenario and not in another. */
export class Contrast {
  /** An earlier step may have handed on a difference. */
  private hasSpread = false;

  constructor(
    private readonly setting: JobSetting,
    private readonly other: Scope,
  ) {}

  /** Whether a step goes the same way in both scenarios, and no later step depends on it. Ask in the steps' order. */
  leavesOut(step: Step): boolean {
    if (this.hasSpread) return false;
    const [own, other] = [this.setting.scope, this.other].map((scope) => givenTo(step, { ...this.setting, scope }));
    const handsOn = handsSomethingOn(step, this.setting.job);
    this.hasSpread = handsOn && own !== other;
    return own === other && !handsOn && step.run !== undefined;
  }
}

/** All that the scenario can change about a step. */
function givenTo(step: Step, { scope, ...rest }: JobSetting): string {
  const outer = { ...rest, scope: { ...scope, steps: undefined, status: { success: true } } };
  const environment = environmentOf(step, outer);
  const within = withEnvironment(outer, environment);
  const script = filledIn(step.run ?? '', within);
  const named = [...environment.keys()].filter((name) => script.includes(name));
  const variables = [...named, ...(script.match(/\bGIT(HUB|EA)_\w+/g) ?? [])].map(
    inheritedBy(step, within, environment),
  );
  // A condition that is open in both may still be decided in one of them, once the earlier steps are known.
  const reads = referencesIn(step.condition?.text ?? '').map((path) => filledIn(`\${{ toJSON(${path}) }}`, within));
  const runs = evaluateCondition(step.condition?.text ?? '', within.scope);
  return JSON.stringify([
    runs,
    runs === 'unknown' && reads,
    script,
    variables,
    filledIn(step.continueOnError?.text ?? '', within),
  ]);
}
