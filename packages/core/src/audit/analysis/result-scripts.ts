import { referencesIn } from '../../model/expressions/inspect';
import { hasExpression } from '../../model/expressions/template';
import { shellOf, type Shell } from '../../model/shell/effective-shell';
import type { Call, Reply, World } from '../../model/shell/machine';
import { parseScript, unknownText, type Script } from '../../model/shell/parse-script';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import { inspects, isPlainChore } from '../known/check-commands';
import { checkKindOfStep } from '../known/check-steps';
import { filledIn, inheritedBy, type JobSetting } from './step-script';

export function referencesOf(texts: readonly string[]): string[] {
  return texts.filter(hasExpression).flatMap(referencesIn);
}

/** Whether a step's script starts nothing but these commands and its own functions. */
function runsOnly(commands: RegExp, { run }: Step): boolean {
  if (run === undefined) return false;
  const script = parseScript(run);
  const names = script.commands.map(({ words }) => words[0]?.value ?? '');
  return !script.error && names.every((name) => commands.test(name) || script.functions.has(name));
}

/** Whether a step prints, and at most decides how to end. */
export function doesNothingButDecide(step: Step): boolean {
  return runsOnly(/^(echo|printf|true|false|:|set|exit|test|\[|local|return)$/, step);
}

/** Whether a step prints, and cannot fail. */
export function onlyPrints(step: Step): boolean {
  const text = step.run ?? '';
  if (!/^\s*(#|echo|printf|true|:|set|exit)/.test(text) || /\[\[|\(\(|:\?|\bexit +[^0\s]/.test(text)) return false;
  return runsOnly(/^(echo|printf|true|:|set|exit)$/, step);
}

/** A cheap look: only a script with one of these can fail while every program that it starts succeeds. */
export function mayFailByItself({ run = '' }: Step): boolean {
  return /\b(exit|return|false|e?grep)\b|(^|[;&|({!]|\b(do|then|else))\s*(test\b|\[|\(\(|!)|\$\{\w+:?\?/m.test(run);
}

/** Whether these steps comment, upload or clean up, and check nothing. Steps that only print may be a check yet to be written. */
export function onlyKeepHouse(steps: readonly Step[], job: Job, workflow: Workflow): boolean {
  const isChore = (step: Step): boolean => checkKindOfStep(step, job, workflow) === 'no' && !mayFailByItself(step);
  return steps.every(isChore) && steps.some((step) => !onlyPrints(step) && !/\/checkout@/.test(step.uses ?? ''));
}

/**
 * A step's script as it is run, with what the evaluator needs; `undefined` if it is not shell.
 * A program is taken to succeed, unless the script asks how it ended, or `programsMayJudge`.
 */
export function scriptToPlay(
  step: Step,
  setting: JobSetting,
  environment: ReadonlyMap<string, string>,
  programsMayJudge: boolean,
): { script: Script; shell: Shell; world: World } | undefined {
  const shell = shellOf(step, setting.job, setting.workflow);
  if (shell.dialect === 'other') return undefined;
  const { run = '' } = step;
  const answer = (call: Call): Reply => {
    const isChore = isPlainChore(call.words);
    const isOpen = isAsked(call, run) || inspects(call.words) || (programsMayJudge && !isChore);
    return { statuses: isOpen ? [0, 1] : [0], output: unknownText, mark: isChore ? undefined : 'ran-a-program' };
  };
  const world = { inherited: inheritedBy(step, setting, environment), answer };
  return { script: parseScript(filledIn(run, setting)), shell, world };
}

/** Whether the script takes a program's status as an answer. */
export function isAsked({ isTested, errexit }: Call, script: string): boolean {
  return isTested || (!errexit && /\$\?|PIPESTATUS/.test(script));
}
