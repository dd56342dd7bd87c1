import { oncePerObject } from '../../base/once';
import type { Shell } from '../../model/shell/effective-shell';
import { evaluateScript, type Ending } from '../../model/shell/evaluate-script';
import type { Inherited } from '../../model/shell/expansion';
import type { Call, Reply } from '../../model/shell/machine';
import { unknownText, type Script } from '../../model/shell/parse-script';
import { watchedText } from '../../model/shell/shell-state';
import { checkKindOfCommand, inspects, isNamedCheck, startsScript } from '../known/check-commands';
import { isAsked } from './result-scripts';

/** What a script does when one of its commands fails. */
export interface Trial {
  /** `open`: it depends on a program that runs only after the failure, or that reads the command's output. */
  readonly failure: 'kept' | 'lost' | 'open';
  /** Other programs are started than when the command succeeds. */
  readonly changesWork: boolean;
  /** What the script leaves behind in the one case, and in the other. */
  readonly bad: readonly Ending[];
  readonly good: readonly Ending[];
}

/** Plays a script as it is, and then with one command failing wherever it is started. */
export class FailureTrials {
  /** The programs that may be started when every check passes, in order. Absent if the script cannot be followed. */
  readonly calls: readonly Call[] | undefined;
  /** The commands of the script, counted once for each time that it was played. */
  played = 0;
  private readonly usual: Play | undefined;

  constructor(
    private readonly script: Script,
    private readonly text: string,
    private readonly shell: Shell,
    private readonly inherited: Inherited,
  ) {
    this.usual = this.play((call) => this.usualReply(call));
    this.calls = this.usual?.calls;
  }

  trialOf(target: Call): Trial {
    const isTarget = (call: Call): boolean => lineOf(call) === lineOf(target);
    const usuallyPasses = this.calls?.every((call) => !isTarget(call) || this.usualReply(call).statuses.length === 1);
    const good = usuallyPasses
      ? this.usual
      : this.play((call) => (isTarget(call) ? { statuses: [0], output: unknownText } : this.usualReply(call)));
    const trialWith = (status: number): Trial =>
      compared(
        good,
        this.play((call) => {
          if (isTarget(call))
            return { statuses: [status], output: watchedText, writes: reportsOf(call), mark: 'failed' };
          return call.marks.includes('failed')
            ? this.replyAfterFailure(call, good?.calls ?? [])
            : this.usualReply(call);
        }),
      );
    // Programs differ in the status of a failure, and a script may let just one status pass on purpose.
    const first = trialWith(1);
    return first.failure === 'kept' || !/\$\?|PIPESTATUS/.test(this.text) ? first : trialWith(2);
  }

  private play(reply: (call: Call) => Reply): Play | undefined {
    const calls: Call[] = [];
    const answer = (call: Call): Reply => {
      calls.push(call);
      return reply(call);
    };
    this.played += this.script.commands.length;
    const endings = evaluateScript(this.script, this.shell, { inherited: this.inherited, answer });
    return endings && { calls, endings };
  }

  private usualReply(call: Call): Reply {
    const isOpen = inspects(call.words) || (isAsked(call, this.text) && !isNamedCheck(call.words));
    return { statuses: isOpen ? [0, 1] : [0], output: unknownText };
  }

  private replyAfterFailure(call: Call, goodCalls: readonly Call[]): Reply {
    const usual = goodCalls.filter(({ node }) => node === call.node);
    const readsOutput = [call.input, ...call.words].some((text) => text.includes(watchedText));
    const output = readsOutput ? watchedText : unknownText;
    // Other arguments than usual tell the program of the failure, as when a script posts a status of its own.
    if (usual.length > 0 && !usual.some((each) => lineOf(each) === lineOf(call)))
      return { ...this.usualReply(call), output, mark: 'handed-on' };
    if (usual.length > 0 && !readsOutput) return this.usualReply(call);

    if (isNamedCheck(call.words) || (readsOutput && inspects(call.words)))
      return { statuses: [0, 1], output, mark: 'informed' };
    if (checkKindOfCommand(call.words) !== 'no' || startsScript(call.words))
      return { statuses: [0, 1], output, mark: 'guessed' };
    return { statuses: call.isTested ? [0, 1] : [0], output };
  }
}

interface Play {
  readonly calls: readonly Call[];
  readonly endings: readonly Ending[];
}

function compared(good: Play | undefined, bad: Play | undefined): Trial {
  if (!good || !bad) return { failure: 'open', changesWork: false, good: [], bad: [] };
  const after = bad.endings.filter(({ marks }) => marks.includes('failed'));
  const passing = after.filter(({ status }) => status === 0);
  // A place where the script may fail anyway says nothing about this command.
  const usualExits = new Set(good.endings.filter(({ status }) => status !== 0).map(({ at }) => at));
  const caused = after.filter(
    ({ status, at, marks }) =>
      status !== 0 && (!usualExits.has(at) || marks.includes('informed') || marks.includes('guessed')),
  );
  const isKept =
    passing.length === 0 ||
    good.endings.every(({ status }) => status !== 0) ||
    caused.some(({ marks }) => !marks.includes('guessed')) ||
    passing.some(({ marks }) => marks.includes('handed-on'));
  const [usual, started] = [good, bad].map(({ calls }) =>
    [...new Set(calls.map(({ node }) => node.pos))].sort().join(),
  );
  return {
    failure: isKept ? 'kept' : caused.length > 0 ? 'open' : 'lost',
    changesWork: usual !== started,
    bad: passing,
    good: good.endings,
  };
}

export const lineOf = oncePerObject(({ words }: Call): string =>
  words.join(' ').replace(/[\uE000\uE001]+/g, unknownText),
);

/** The arguments that look like a file for the command's report. */
function reportsOf({ words }: Call): string[] {
  return words.flatMap(
    (word) => /(?:^|[=:])([^=:\s]+\.(?:xml|json|jsonl|log|txt|out|sarif|tap|trx))$/.exec(word)?.[1] ?? [],
  );
}
