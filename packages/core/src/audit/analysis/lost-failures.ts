import { uniqueBy } from '../../base/group-by';
import { hasExpression } from '../../model/expressions/template';
import { shellOf, type Shell } from '../../model/shell/effective-shell';
import type { Call } from '../../model/shell/machine';
import { isSubstituted, maskOf, mayBeMasked, mayHoldMask, type Mask } from '../../model/shell/masks';
import { parseScript, type Script, type SimpleCommand } from '../../model/shell/parse-script';
import { isKnown } from '../../model/shell/shell-state';
import type { Step } from '../../model/workflows/workflow';
import { checkKindOfCommand, isAlwaysChore, isComputed, isNamedCheck, mayTurnIntoCheck } from '../known/check-commands';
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
  /** Why the script was not followed, or not to the end. */
  readonly unread?: 'other-shell' | 'not-shell' | 'too-long' | 'too-many-masks';
  /** How many commands were played for it. */
  readonly played?: number;
}

/**
 * The checks of a step's script whose failure does not fail the step, and is not handed on to a later one.
 * The whole script is played again for each masked command, until `mostPlayed` commands have been played.
 */
export function lostFailuresIn(step: Step, setting: JobSetting, mostPlayed = Infinity): ScriptReading {
  const { run = '' } = step;
  const shell = shellOf(step, setting.job, setting.workflow);
  if (run !== '' && shell.dialect === 'other') return { shell, lost: [], unread: 'other-shell' };
  if (run === '' || !mayHoldMask(run, shell)) return { shell, lost: [] };
  const written = parseScript(run);
  if (written.error) return { shell, lost: [], unread: 'not-shell' };
  const isWorthPlaying = written.commands.some((command) => mayLoseFailure(command, written, shell));
  return isWorthPlaying ? playFailures(step, setting, mostPlayed) : { shell, lost: [] };
}

/** As `lostFailuresIn`, without the quick looks that spare most scripts. The script must be valid shell. */
export function playFailures(step: Step, setting: JobSetting, mostPlayed = Infinity): ScriptReading {
  const { run = '' } = step;
  const [shell, written] = [shellOf(step, setting.job, setting.workflow), parseScript(run)];
  const environment = environmentOf(step, setting);
  const within = withEnvironment(setting, environment);
  const filled = hasExpression(run) ? parseScript(filledIn(run, within)) : written;
  // Commands are traced back to the written script by their order.
  const script = !filled.error && filled.commands.length === written.commands.length ? filled : written;
  const trials = new FailureTrials(script, run, shell, inheritedBy(step, within, environment));
  if (!trials.calls) return { shell, lost: [], unread: 'too-long' };

  const calls = uniqueBy(trials.calls, (call) => `${call.node.pos} ${lineOf(call)}`);
  let unread: ScriptReading['unread'];
  const lost = calls.flatMap((call): LostFailure[] => {
    const command = written.commands[script.commands.findIndex(({ node }) => node === call.node)];
    const kind = checkKindOfCommand(call.words);
    const mask = kind === 'no' ? undefined : maskOf(script, call.node, call);
    if (!command || !mask || mask.kind === 'negation' || isValueOrServer(call, mask, script)) return [];
    if (trials.played > mostPlayed) unread = 'too-many-masks';
    if (unread) return [];
    const trial = trials.trialOf(call);
    if (trial.failure === 'kept' || isQuestion(call, mask, trial) || isHandedOn(trial, step, setting.job)) return [];
    const isSure = kind === 'sure' && (mask.kind !== 'condition' || isNamedCheck(call.words));
    const doubt = !isSure ? 'not-a-check' : trial.failure === 'open' ? 'program' : undefined;
    const words = call.words.every(isKnown) ? call.words : command.words.map(({ value }) => value);
    return [{ command, words, mask: maskOf(written, command.node, call) ?? mask, doubt }];
  });
  const once = uniqueBy(lost, ({ words }) => words.join(' '));
  return { shell, lost: uniqueBy(once, ({ command }) => command), unread, played: trials.played };
}

/** A look at the syntax alone. If it says no, the command need not be played. */
function mayLoseFailure(command: SimpleCommand, script: Script, shell: Shell): boolean {
  const name = command.words[0]?.value ?? '';
  if (isAlwaysChore(name) || script.functions.has(name) || !mayBeMasked(script, command.node, shell)) return false;
  const words = command.words.map(({ value }) => value);
  if (checkKindOfCommand(words) === 'no') return mayTurnIntoCheck(words);
  return isNamedCheck(words) || words.some(isComputed) || !isSubstituted(script, command.node);
}

/** A program that nothing names as a check is often the source of a value, or a server. */
function isValueOrServer({ words, node }: Call, { kind }: Mask, script: Script): boolean {
  return !isNamedCheck(words) && (kind === 'background' || isSubstituted(script, node));
}

/** A program that nothing names as a check may be a question, if the script acts on the answer. */
function isQuestion({ words }: Call, { kind }: Mask, { changesWork }: Trial): boolean {
  return !isNamedCheck(words) && kind === 'condition' && changesWork;
}
