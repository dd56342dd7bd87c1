import { shellOf } from '../../model/shell/effective-shell';
import { parseScript, type Script, type SimpleCommand } from '../../model/shell/parse-script';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import { knownActionOf } from './action-table';
import { checkKindOfCommand, surestOf, type CheckKind } from './check-commands';

/** Whether a step is a check, by its action or by the commands of its script. What cannot be read may be one. */
export function checkKindOfStep(step: Step, job: Job, workflow: Pick<Workflow, 'defaults'>): CheckKind {
  if (step.run === undefined) return step.uses === undefined ? 'no' : (knownActionOf(step)?.check ?? 'maybe');
  if (shellOf(step, job, workflow).dialect === 'other') return 'maybe';
  const script = parseScript(step.run);
  const kinds = script.commands.map((command) => checkKindIn(script, command));
  return surestOf(script.error ? [...kinds, 'maybe'] : kinds);
}

/** The call of a function is no check itself: the commands in the function are. */
export function checkKindIn(script: Script, { words }: SimpleCommand): CheckKind {
  const values = words.map(({ value }) => value);
  return script.functions.has(values[0] ?? '') ? 'no' : checkKindOfCommand(values);
}
