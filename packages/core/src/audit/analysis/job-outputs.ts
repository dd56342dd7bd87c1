import { possibleTexts } from '../../model/expressions/evaluate';
import { anyText, choicesOf, Fields, oneOf, type Unknown, type Value } from '../../model/expressions/scope';
import type { Profile } from '../../model/profile/profile';
import type { Job } from '../../model/workflows/workflow';
import type { PlayedSteps } from './play-steps';

export const noOutputs = new Fields({}, null);

/** What `needs.<job>.outputs` can hold. `legs` has the steps of each leg, and nothing for one that did not run. */
export function outputsOfJob(job: Job, legs: readonly (PlayedSteps | undefined)[], profile: Profile): Fields {
  if (job.uses) return openOutputsOf(job);
  const counted = profile.needsOutputsAreLastLeg ? legs.slice(-1) : legs;
  const valueOf = (text: string): Value | Unknown =>
    counted.map((leg) => (leg ? possibleTexts(text, leg.end) : '')).reduce(laterUnlessEmpty);
  return new Fields(Object.fromEntries(Object.entries(job.outputs).map(([name, text]) => [name, valueOf(text)])), null);
}

/** The outputs of a job of which only their names are known. Those of a call are declared in the called file. */
export function openOutputsOf({ uses, outputs }: Job): Fields {
  return new Fields(Object.fromEntries(Object.keys(outputs).map((name) => [name, anyText])), uses ? anyText : null);
}

function laterUnlessEmpty(earlier: Value | Unknown, later: Value | Unknown): Value | Unknown {
  const choices = choicesOf(later);
  return choices ? oneOf(choices.map((choice) => (choice === '' ? earlier : choice))) : oneOf([earlier, later]);
}
