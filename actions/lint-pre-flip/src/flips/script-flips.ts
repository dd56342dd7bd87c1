import { lostFailuresIn, type LostFailure } from '@molecule/gates-core/audit';
import { oncePerObject, uniqueBy } from '@molecule/gates-core/base';
import { parseScript, type SimpleCommand, type Step } from '@molecule/gates-core/model';
import { isKnownToReportFailure } from '../log/markers';
import type { Flip, Site } from './flip';
import { isMasked } from './steps';

/** The steps in which the change lets a check fail the job, where the script lost its failure before. */
export function scriptFlips(before: Site, after: Site, earlier: ReadonlyMap<Step, Step>): Flip[] {
  if (scriptsOf(before) === scriptsOf(after)) return [];
  const flips = before.job.steps.flatMap((old) =>
    lostIn(old, before).flatMap(({ command, doubt }): Flip[] => {
      const runsIt = (step: Step): boolean =>
        parseScript(step.run ?? '').commands.some((each) => isSame(each, command));
      // A step without a name is known by its script, so after the edit it no longer matches the old step.
      const step =
        after.job.steps.find((each) => earlier.get(each) === old && runsIt(each)) ??
        after.job.steps.find((each) => !earlier.has(each) && runsIt(each));
      if (doubt || !step || isMasked(step) || lostIn(step, after).some((lost) => isSame(lost.command, command)))
        return [];
      const words = command.words.map(({ value }) => value);
      const isRedirected = command.node.redirects.some(
        ({ operator }) => !operator.endsWith('&') && operator.includes('>'),
      );
      const check = { line: words.join(' '), mayFailSilently: isRedirected || !isKnownToReportFailure(words) };
      return [
        {
          before: { ...before, step: old, check },
          after: { ...after, step, check: { ...check, mayFailSilently: false } },
        },
      ];
    }),
  );
  const silentFirst = flips.toSorted(
    (a, b) => Number(b.before.check?.mayFailSilently) - Number(a.before.check?.mayFailSilently),
  );
  return uniqueBy(silentFirst, (flip) => flip.after.step);
}

function scriptsOf({ workflow, job }: Site): string {
  const steps = job.steps.map(({ run, shell }) => [run, shell]);
  return JSON.stringify([steps, job.defaults, workflow.defaults, job.container?.text]);
}

const lostIn = oncePerObject(
  (step: Step, { workflow, job }: Site): readonly LostFailure[] =>
    lostFailuresIn(step, { workflow, job, scope: {} }).lost,
);

/** The same program with the same task is the same check, whatever its options are. */
function isSame(first: SimpleCommand, second: SimpleCommand): boolean {
  const keyOf = ({ words }: SimpleCommand): string =>
    words
      .map(({ value }) => value)
      .filter((word, index) => index === 0 || /^\w[\w:-]*$/.test(word) || (index === 1 && !word.startsWith('-')))
      .slice(0, 3)
      .join(' ');
  return keyOf(first) === keyOf(second);
}
