import { oncePerObject } from '../../base/once';
import { shellOf } from '../../model/shell/effective-shell';
import { mayHoldMask } from '../../model/shell/masks';
import { parseScript } from '../../model/shell/parse-script';
import type { Step } from '../../model/workflows/workflow';
import { runsNoTests } from '../known/check-commands';
import type { Analysis } from './analysis';
import { blockingJobs, settingOfStep, type BlockingJob } from './blocking-jobs';
import type { Found } from './define-rule';
import { doubtNote } from './doubts';
import { isReadLater, isReportJudgedLater } from './later-steps';
import { lostFailuresIn, type LostFailure, type ScriptReading } from './lost-failures';

/** A script that may lose a failure, in a job whose failure would stop the merge. */
export interface BlockingScript extends ScriptReading {
  readonly blocking: BlockingJob;
  readonly step: Step;
}

export const blockingScripts = oncePerObject((analysis: Analysis): readonly BlockingScript[] =>
  blockingJobs(analysis).flatMap(scriptsOf),
);

function scriptsOf(blocking: BlockingJob): BlockingScript[] {
  const { job, workflow } = blocking;
  const scripts = job.steps.flatMap((step): BlockingScript[] => {
    const shell = shellOf(step, job, workflow);
    if (!step.run || (shell.dialect !== 'other' && !mayHoldMask(step.run, shell))) return [];
    // Where the whole step is masked, what its script does with a failure changes nothing.
    if (step.continueOnError?.masks && !isReadLater(step, job, 'outcome')) return [];
    const setting = settingOfStep(step, blocking);
    return setting ? [{ blocking, step, ...lostFailuresIn(step, setting) }] : [];
  });
  return scripts.map((script) => ({
    ...script,
    lost: script.lost.filter((lost) => !isJudgedElsewhere(lost, script, scripts)),
  }));
}

/** Another step runs the same check without a mask, or judges the report of the tests. */
function isJudgedElsewhere(
  { command, words }: LostFailure,
  { blocking, step }: BlockingScript,
  all: readonly BlockingScript[],
): boolean {
  const runs = (other: Step): boolean => !!settingOfStep(other, blocking);
  if (!runsNoTests(words) && isReportJudgedLater(step, blocking.job, runs)) return true;
  const lineOf = (each: typeof command): string => each.words.map(({ value }) => value).join(' ');
  const isSame = (each: typeof command): boolean => lineOf(each) === lineOf(command);
  const placeOf = ({ workingDirectory, env, run = '' }: Step): string =>
    JSON.stringify([workingDirectory, env, run.match(/\bcd \S+/g)]);
  return blocking.job.steps.some(
    (other) =>
      other.run?.includes(command.words[0]?.value ?? '') &&
      !other.continueOnError?.masks &&
      placeOf(other) === placeOf(step) &&
      parseScript(other.run).commands.some(isSame) &&
      !all.some((script) => script.step === other && script.lost.some((lost) => isSame(lost.command))) &&
      runs(other),
  );
}

export function doubtsAboutScripts(analysis: Analysis): Found[] {
  return blockingScripts(analysis).flatMap(({ blocking: { job, patterns }, step, shell, unread }) => {
    if (!unread) return [];
    const reason = {
      'other-shell': `it is run by \`${shell.name}\`, and only bash and sh are read`,
      'not-shell': 'it could not be parsed as shell',
      'too-long': 'it has too many branches to follow',
    }[unread];
    const words = {
      message: `the script of step ${step.index + 1} in job \`${job.key}\` was not checked: ${reason}`,
      explanation: 'If it hides the failure of a check, the audit cannot see that.',
      job: job.key,
      subject: `script ${step.id ?? step.name ?? step.index + 1}`,
    };
    return [doubtNote({ kind: 'unread-script', place: step.place, patterns }, words)];
  });
}
