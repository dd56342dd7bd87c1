import type { Shell } from '../../model/shell/effective-shell';
import { evaluateScript, type Ending } from '../../model/shell/evaluate-script';
import type { Inherited } from '../../model/shell/expansion';
import type { Call, Reply } from '../../model/shell/machine';
import { unknownText, type Script } from '../../model/shell/parse-script';
import { watchedText } from '../../model/shell/shell-state';
import { checkKindOfCommand, inspects, isNamedCheck } from '../known/check-commands';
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
  /** The programs that are started when every check passes, in order. */
  readonly calls: Call[] = [];
  /** Absent if the script cannot be followed. */
  readonly endings: readonly Ending[] | undefined;

  constructor(
    private readonly script: Script,
    private readonly text: string,
    private readonly shell: Shell,
    private readonly inherited: Inherited,
  ) {
    this.endings = this.play((call) => {
      this.calls.push(call);
      return this.usualReply(call);
    });
  }

  /** Programs differ in the status of a failure, and a script may let just one status pass on purpose. */
  trialOf(target: Call): Trial {
    const first = this.trialWith(target, 1);
    return first.failure === 'kept' || !/\$\?|PIPESTATUS/.test(this.text) ? first : this.trialWith(target, 2);
  }

  private trialWith(target: Call, status: number): Trial {
    const isTarget = (call: Call): boolean => lineOf(call) === lineOf(target);
    const good = this.endings ?? [];
    const started = new Set<Call['node']>();
    const all = this.play((call) => {
      started.add(call.node);
      if (isTarget(call)) return { statuses: [status], output: watchedText, writes: reportsOf(call), mark: 'failed' };
      return call.marks.includes('failed') ? this.replyAfterFailure(call) : this.usualReply(call);
    });
    const bad = all?.filter(({ marks }) => marks.includes('failed')) ?? [];
    const usualExits = new Set(good.filter((ending) => ending.status !== 0).map(({ at }) => at));
    const caused = bad.filter(
      ({ status, at, marks }) =>
        status !== 0 && (!usualExits.has(at) || marks.includes('informed') || marks.includes('guessed')),
    );
    const passing = bad.filter((ending) => ending.status === 0);
    const isKept =
      passing.length === 0 ||
      good.every((ending) => ending.status !== 0) ||
      caused.some(({ marks }) => !marks.includes('guessed')) ||
      passing.some(({ marks }) => marks.includes('handed-on'));
    const usual = new Set(this.calls.map(({ node }) => node));
    return {
      failure: !all ? 'open' : isKept ? 'kept' : caused.length > 0 ? 'open' : 'lost',
      changesWork: started.size !== usual.size || [...started].some((node) => !usual.has(node)),
      bad: passing,
      good,
    };
  }

  private play(answer: (call: Call) => Reply): Ending[] | undefined {
    return evaluateScript(this.script, this.shell, { inherited: this.inherited, answer });
  }

  private usualReply(call: Call): Reply {
    const isOpen = inspects(call.words) || (isAsked(call, this.text) && !isNamedCheck(call.words));
    return { statuses: isOpen ? [0, 1] : [0], output: unknownText };
  }

  private replyAfterFailure(call: Call): Reply {
    const usual = this.calls.filter(({ node }) => node === call.node);
    const readsOutput = [call.input, ...call.words].some((text) => text.includes(watchedText));
    const output = readsOutput ? watchedText : unknownText;
    if (usual.length > 0 && !usual.some((each) => lineOf(each) === lineOf(call)))
      return { ...this.usualReply(call), output, mark: 'handed-on' };
    if (usual.length > 0 && !readsOutput) return this.usualReply(call);

    const kind = checkKindOfCommand(call.words);
    if (isNamedCheck(call.words) || (readsOutput && inspects(call.words)))
      return { statuses: [0, 1], output, mark: 'informed' };
    if (kind !== 'no') return { statuses: [0, 1], output, mark: 'guessed' };
    return { statuses: call.isTested ? [0, 1] : [0], output };
  }
}

export function lineOf({ words }: Pick<Call, 'words'>): string {
  return words.join(' ').replace(/[\uE000\uE001]+/g, unknownText);
}

/** The arguments that look like a file for the command's report. */
function reportsOf({ words }: Call): string[] {
  return words.flatMap(
    (word) => /(?:^|[=:])([^=:\s]+\.(?:xml|json|jsonl|log|txt|out|sarif|tap|trx))$/.exec(word)?.[1] ?? [],
  );
}
