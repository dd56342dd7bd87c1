import { referencesIn } from '../../model/expressions/inspect';
import type { Ending } from '../../model/shell/evaluate-script';
import { parseScript } from '../../model/shell/parse-script';
import { isKnown, watchedText } from '../../model/shell/shell-state';
import type { Job, Step } from '../../model/workflows/workflow';
import { knownActionOf } from '../known/action-table';
import { checkKindOfCommand, inspects } from '../known/check-commands';
import type { Trial } from './failure-trial';
import { pairsIn, runnerFiles } from './step-script';
import { isSwitchedOn } from './summary-actions';
import { referencesOfStep } from './summary-jobs';

/** Whether a later step or an output of the job reads this, such as `outcome` or `outputs.code`, of a step. */
export function isReadLater({ id, index }: Step, job: Job, field: string): boolean {
  if (id === undefined) return false;
  const later = job.steps.slice(index + 1).flatMap((step) => referencesOfStep(step, job));
  const wanted = `steps.${id}.${field}.`.toLowerCase();
  return [...later, ...Object.values(job.outputs).flatMap(referencesIn)].some((path) => wanted.startsWith(`${path}.`));
}

/** Whether a later step can learn how a step ended, or a variable that it sets. */
export function handsSomethingOn({ id, index, run = '' }: Step, job: Job): boolean {
  const isOwn = (path: string): boolean =>
    path === 'steps' || [id?.toLowerCase(), '*'].includes(/^steps\.([^.]+)/.exec(path)?.[1]);
  const isRead =
    id !== undefined && job.steps.slice(index + 1).some((later) => referencesOfStep(later, job).some(isOwn));
  return isRead || /GIT(HUB|EA)_ENV/.test(run);
}

/** Whether a later step fails when the report of the tests holds a failure. */
export function isReportJudgedLater({ index }: Step, job: Job, runs: (step: Step) => boolean): boolean {
  return job.steps.slice(index + 1).some((step) => {
    const judges = knownActionOf(step)?.judgesReports;
    if (!judges || step.continueOnError?.masks || !runs(step)) return false;
    const { unless = '', onlyIf, unlessOff = '' } = judges;
    if (isSwitchedOn(step.with[unless]) || /^false$/i.test(step.with[unlessOff] ?? '')) return false;
    return onlyIf === undefined || isSwitchedOn(step.with[onlyIf]);
  });
}

/** Whether a script leaves a sign of a failure in an output, a variable or a file, and something later reads it. */
export function isHandedOn({ good, bad }: Trial, step: Step, job: Job): boolean {
  const later = job.steps.slice(step.index + 1);
  const paths = new Set([...good, ...bad].flatMap(({ files }) => [...files.keys()]));
  return [...paths].some((path) => {
    if (path === runnerFiles.summary || path.startsWith('/dev/')) return false;
    const differs = (read: (text: string | undefined) => string | undefined): boolean => {
      const valuesIn = (endings: readonly Ending[]): Set<unknown> =>
        new Set(endings.map(({ files }) => read(files.get(path))));
      const usual = valuesIn(good);
      return [...valuesIn(bad)].some((value) => !usual.has(value));
    };
    if (path === runnerFiles.output || path === runnerFiles.env) {
      const names = [...good, ...bad].flatMap(({ files }) => [...pairsIn(files.get(path)).keys()]);
      return names
        .filter((name) => differs((text) => pairsIn(text).get(name)))
        .some((name) =>
          path === runnerFiles.output
            ? isReadLater(step, job, `outputs.${name}`)
            : later.some((each) => mentions(each, name)),
        );
    }
    if (!differs((text) => text)) return false;
    const name = path.slice(path.lastIndexOf('/') + 1);
    const isOutput = bad.some(({ files }) => files.get(path)?.includes(watchedText));
    if (!isKnown(name)) return !isOutput && later.length > 0;
    return later.some((each) => mentions(each, name) && (!isOutput || mayJudge(each, name)));
  });
}

function mentions({ run, condition, env, with: inputs }: Step, name: string): boolean {
  return [run, condition?.text, ...Object.values(env), ...Object.values(inputs)].some((text) => text?.includes(name));
}

/** A log that is only shown or uploaded decides nothing. */
function mayJudge(step: Step, file: string): boolean {
  if (step.run === undefined) return !knownActionOf(step);
  const commands = parseScript(step.run).commands.map(({ words }) => words.map(({ value }) => value));
  return (
    /\bexit\s+[^0\s]/.test(step.run) ||
    commands.some((words) => inspects(words) || (words.join(' ').includes(file) && checkKindOfCommand(words) !== 'no'))
  );
}
