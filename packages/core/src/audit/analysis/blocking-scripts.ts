import { once, oncePerObject } from '../../base/once';
import { shellOf } from '../../model/shell/effective-shell';
import { mayHoldMask } from '../../model/shell/masks';
import { parseScript, type SimpleCommand } from '../../model/shell/parse-script';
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

const mostPlayedForScript = 100_000;

export const blockingScripts = oncePerObject((analysis: Analysis): readonly BlockingScript[] =>
  blockingJobs(analysis).flatMap(scriptsOf),
);

/** How much work the scripts were. */
export function commandsPlayedIn(analysis: Analysis): number {
  try {
    return blockingScripts(analysis).reduce((sum, { played = 0 }) => sum + played, 0);
  } catch {
    // The rules that read the scripts report this crash, and the report keeps its other findings.
    return 0;
  }
}

function scriptsOf(blocking: BlockingJob): BlockingScript[] {
  const { job, workflow } = blocking;
  const scripts = job.steps.flatMap((step): BlockingScript[] => {
    const shell = shellOf(step, job, workflow);
    if (!step.run || (shell.dialect !== 'other' && !mayHoldMask(step.run, shell))) return [];
    // Where the whole step is masked, what its script does with a failure changes nothing.
    if (step.continueOnError?.masks && !isReadLater(step, job, 'outcome')) return [];
    const setting = settingOfStep(step, blocking);
    return setting ? [{ blocking, step, ...lostFailuresIn(step, setting, mostPlayedForScript) }] : [];
  });
  const runs = (step: Step): boolean => !!settingOfStep(step, blocking);
  const unmasked = once(() => unmaskedCommands(job.steps.filter(runs), scripts));
  // Another step may judge the report of the tests, or run the same check without a mask.
  const isJudgedElsewhere = ({ command, words }: LostFailure, step: Step): boolean =>
    (!runsNoTests(words) && isReportJudgedLater(step, job, runs)) || unmasked().has(identityOf(command, step));
  return scripts.map((script) => ({
    ...script,
    lost: script.lost.filter((lost) => !isJudgedElsewhere(lost, script.step)),
  }));
}

/** What these steps run without losing its failure. */
function unmaskedCommands(steps: readonly Step[], scripts: readonly BlockingScript[]): Set<string> {
  const readings = new Map(scripts.map((script) => [script.step, script]));
  const programs = [
    ...new Set(scripts.flatMap(({ lost }) => lost.map(({ command }) => command.words[0]?.value ?? ''))),
  ];
  const identities = steps.flatMap((step) => {
    const { run, continueOnError } = step;
    const { lost = [], unread } = readings.get(step) ?? {};
    if (!run || continueOnError?.masks || unread === 'too-many-masks') return [];
    if (!programs.some((program) => run.includes(program))) return [];
    const masked = new Set(lost.map(({ command }) => identityOf(command, step)));
    return parseScript(run)
      .commands.map((command) => identityOf(command, step))
      .filter((each) => !masked.has(each));
  });
  return new Set(identities);
}

/** Two commands are the same check if they have the same words, and run in the same place. */
function identityOf({ words }: SimpleCommand, step: Step): string {
  return `${placeOf(step)} ${words.map(({ value }) => value).join(' ')}`;
}

const placeOf = oncePerObject(({ workingDirectory, env, run = '' }: Step): string =>
  JSON.stringify([workingDirectory, env, run.match(/\bcd \S+/g)]),
);

export function doubtsAboutScripts(analysis: Analysis): Found[] {
  return blockingScripts(analysis).flatMap(({ blocking: { job, patterns }, step, shell, unread }) => {
    if (!unread) return [];
    const reason = {
      'other-shell': `it is run by \`${shell.name}\`, and only bash and sh are read`,
      'not-shell': 'it could not be parsed as shell',
      'too-long': 'it has too many branches to follow',
      'too-many-masks': 'it has too many masked commands to try them all',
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
