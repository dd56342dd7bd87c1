import { oncePerObject } from '../../base/once';
import { shellOf } from '../../model/shell/effective-shell';
import { parseScript, type Script, type SimpleCommand } from '../../model/shell/parse-script';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import { knownActionOf } from './action-table';
import { checkKindOfCommand, isAlwaysChore, type CheckKind } from './check-commands';

/** Whether a step is a check, by its action or by the commands of its script. What cannot be read may be one. */
export const checkKindOfStep = oncePerObject(
  (step: Step, job: Job, workflow: Pick<Workflow, 'defaults'>): CheckKind => {
    if (step.run === undefined) return step.uses === undefined ? 'no' : (knownActionOf(step)?.check ?? 'maybe');
    if (shellOf(step, job, workflow).dialect === 'other') return 'maybe';
    const script = parseScript(step.run);
    let kind: CheckKind = script.error ? 'maybe' : 'no';
    for (const command of script.commands) {
      const own = checkKindIn(script, command);
      if (own === 'sure') return own;
      if (own === 'maybe') kind = own;
    }
    return kind;
  },
);

/** The call of a function is no check itself: the commands in the function are. */
export function checkKindIn(script: Script, { words }: SimpleCommand): CheckKind {
  const name = words[0]?.value ?? '';
  return script.functions.has(name) || isAlwaysChore(name) ? 'no' : checkKindOfCommand(words.map(({ value }) => value));
}
