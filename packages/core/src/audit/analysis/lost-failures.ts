import { uniqueBy } from '../../base/group-by';
import { hasExpression } from '../../model/expressions/template';
import { shellOf, type Shell } from '../../model/shell/effective-shell';
import type { Call } from '../../model/shell/machine';
import { isSubstituted, maskOf, mayBeMasked, mayHoldMask, type Mask } from '../../model/shell/masks';
import { parseScript, type Script, type SimpleCommand } from '../../model/shell/parse-script';
import { isKnown } from '../../model/shell/shell-state';
import type { Step } from '../../model/workflows/workflow';
import { checkKindOfCommand, isAlwaysChore, isNamedCheck } from '../known/check-commands';
import { checkKindIn } from '../known/check-steps';
import { FailureTrials, lineOf, type Trial } from './failure-trial';
import { isHandedOn } from './later-steps';
import { environmentOf, filledIn, inheritedBy, withEnvironment, type JobSetting } from './step-script';

/** A check that fails while its step passes. */
export interface LostFailure {
  /** As it is written in the step's script. */
  readonly command: SimpleCommand;
  /** As it is started, as far as that is known. */
  readonly words: readonly string[];
  readonly mask: Mask;
  /** `not-a-check`: the table does not know the command. `program`: another program may still fail the step. */
  readonly doubt?: 'not-a-check' | 'program';
}

export interface ScriptReading {
  readonly shell: Shell;
  readonly lost: readonly LostFailure[];
  /** Why the script was not followed. */
  readonly unread?: 'other-shell' | 'not-shell' | 'too-long';
}

/** The checks of a step's script whose failure does not fail the step, and is not handed on to a later one. */
export function lostFailuresIn(step: Step, setting: JobSetting): ScriptReading {
  const { run = '' } = step;
  const shell = shellOf(step, setting.job, setting.workflow);
  if (run !== '' && shell.dialect === 'other') return { shell, lost: [], unread: 'other-shell' };
  if (run === '' || !mayHoldMask(run, shell)) return { shell, lost: [] };
  const written = parseScript(run);
  if (written.error) return { shell, lost: [], unread: 'not-shell' };
  if (!mayMaskCheck(written, shell)) return { shell, lost: [] };

  const environment = environmentOf(step, setting);
  const within = withEnvironment(setting, environment);
  const filled = hasExpression(run) ? parseScript(filledIn(run, within)) : written;
  // Commands are traced back to the written script by their order.
  const script = !filled.error && filled.commands.length === written.commands.length ? filled : written;
  const trials = new FailureTrials(script, run, shell, inheritedBy(step, within, environment));
  if (!trials.calls) return { shell, lost: [], unread: 'too-long' };

  const calls = uniqueBy(trials.calls, (call) => `${call.node.pos} ${lineOf(call)}`);
  const lost = calls.flatMap((call): LostFailure[] => {
    const command = written.commands[script.commands.findIndex(({ node }) => node === call.node)];
    const kind = checkKindOfCommand(call.words);
    const mask = kind === 'no' ? undefined : maskOf(script, call.node, call);
    if (!command || !mask || mask.kind === 'negation') return [];
    const trial = trials.trialOf(call);
    if (trial.failure === 'kept' || isMeant(call, mask, trial, script) || isHandedOn(trial, step, setting.job))
      return [];
    const isSure = kind === 'sure' && (mask.kind !== 'condition' || isNamedCheck(call.words));
    const doubt = !isSure ? 'not-a-check' : trial.failure === 'open' ? 'program' : undefined;
    const words = call.words.every(isKnown) ? call.words : command.words.map(({ value }) => value);
    return [{ command, words, mask: maskOf(written, command.node, call) ?? mask, doubt }];
  });
  const once = uniqueBy(lost, ({ words }) => words.join(' '));
  return { shell, lost: uniqueBy(once, ({ command }) => command) };
}

/** A look at the syntax alone, which spares most scripts from being played. */
function mayMaskCheck(script: Script, shell: Shell): boolean {
  const { commands, functions } = script;
  // Its arguments are not yet filled in, so any program that is not always a chore may turn out to be a check.
  const programs = commands.filter(
    ({ words: [name] }) => name && !isAlwaysChore(name.value) && !functions.has(name.value),
  );
  return (
    programs.some(({ node }) => mayBeMasked(script, node, shell)) &&
    programs.some((command) => checkKindIn(script, command) !== 'no')
  );
}

/** A program that nothing names as a check is often a question, the source of a value, or a server. */
function isMeant({ words, node }: Call, { kind }: Mask, { changesWork }: Trial, script: Script): boolean {
  if (isNamedCheck(words)) return false;
  if (kind === 'background' || isSubstituted(script, node)) return true;
  return kind === 'condition' && changesWork;
}
