import type { AndOr, Case, If, Pipeline, Statement, SyntaxNode } from 'unbash';
import { combined, doubleBracketsOf } from './conditions';
import type { Shell } from './effective-shell';
import { distinct, mostHopeful } from './joining-states';
import { negated, runCountingFor, runFor, runWhile } from './loops';
import type { Machine, World } from './machine';
import { parseScript, unknownText, type Script } from './parse-script';
import { matchesPattern } from './shell-patterns';
import { answered, changed, listOf, plain, withVariable, type State } from './shell-state';
import { expanding, redirecting, runSimpleCommand } from './simple-command';

/** One way that a script can end. */
export type Ending = Pick<State, 'status' | 'at' | 'marks' | 'files'>;

/** Every way that a script can end. `undefined` if it is not shell, or if there are too many ways to follow. */
export function evaluateScript(script: Script, shell: Shell, world: World): Ending[] | undefined {
  return endingsOn('all ways', script, shell, world);
}

/** Whether the script can pass on one of a few hopeful ways. That is quick, but a no proves nothing. */
export function passesOnSomeWay(script: Script, shell: Shell, world: World): boolean {
  return endingsOn('hopeful ways', script, shell, world)?.some(({ status }) => status === 0) ?? false;
}

function endingsOn(follows: Machine['follows'], script: Script, shell: Shell, world: World): Ending[] | undefined {
  const { dialect, errexit, pipefail } = shell;
  if (script.error || dialect === 'other') return undefined;
  const start: State = {
    ...{ variables: none, shadowed: none, functions: none, traps: none, files: none },
    ...{ status: 0, errexit, pipefail, nounset: false, args: [], input: '', at: 0, marks: [] },
  };
  const machine = new Evaluator(world, dialect, follows, dialect === 'bash' && script.text.includes('PIPESTATUS'));
  try {
    return machine.apart(start, (state) => machine.runAll(script.tree.commands, state, false));
  } catch (thrown) {
    if (thrown instanceof TooMuchWork) return undefined;
    throw thrown;
  }
}

const none = new Map<string, never>();

class TooMuchWork extends Error {}

const mostSteps = 50_000;
const deepestNesting = 150;

class Evaluator implements Machine {
  private steps = 0;
  private depth = 0;
  private isInTrap = false;

  constructor(
    readonly world: World,
    readonly dialect: 'bash' | 'sh',
    readonly follows: Machine['follows'],
    private readonly keepsStatuses: boolean,
  ) {}

  runAll(statements: readonly Statement[], start: State, isTested: boolean): State[] {
    let states = [start];
    for (const statement of statements) {
      const next: State[] = [];
      for (const state of states) next.push(...this.run(statement, state, isTested));
      states = distinct(this.follows === 'all ways' ? next : mostHopeful(next));
    }
    return states;
  }

  run(node: SyntaxNode, state: State, isTested: boolean): State[] {
    if (state.leaving) return [state];
    if (++this.steps > mostSteps || ++this.depth > deepestNesting) throw new TooMuchWork();
    const ends = this.runNode(node, state, isTested);
    this.depth--;
    return ends;
  }

  apart(state: State, run: (inner: State) => State[]): State[] {
    const ends = run(changed(state, { traps: none })).flatMap((end) =>
      this.trapped('EXIT', changed(end, { leaving: undefined })),
    );
    return distinct(
      ends.map(({ status, output, files, marks, at }) => changed(state, { status, output, files, marks, at })),
    );
  }

  private runNode(node: SyntaxNode, state: State, isTested: boolean): State[] {
    switch (node.type) {
      case 'Statement':
        return node.background ? this.background(node, state) : this.run(node.command, state, isTested);
      case 'CompoundList':
        return this.runAll(node.commands, state, isTested);
      case 'BraceGroup':
        return this.run(node.body, state, isTested);
      case 'Subshell':
        return this.endOfCommand(
          this.apart(state, (inner) => this.run(node.body, inner, isTested)),
          isTested,
        );
      case 'Command':
        return this.endOfCommand(runSimpleCommand(this, node, state, isTested), isTested);
      case 'Pipeline': {
        const negations = node.prefixes.filter(({ type }) => type === 'Negation').length;
        const ends = this.pipeline(node, state, isTested || negations > 0);
        if (negations === 0) return node.commands.length > 1 ? this.checked(ends, isTested) : ends;
        const turned = ends.map((end) => (end.leaving || negations % 2 === 0 ? end : negated(end)));
        // Only for `[[ ]]` and `(( ))` does bash note the status after the `!`.
        const isTest = node.commands.length === 1 && /^(Test|Arithmetic)Command$/.test(node.commands[0]?.type ?? '');
        return isTest ? this.endOfCommand(turned, true) : turned;
      }
      case 'AndOr':
        return this.andOr(node, state, isTested);
      case 'If':
        return this.branch([node, ...node.elif], node.else, state, isTested);
      case 'Case':
        return this.choose(node, state, isTested);
      case 'For':
        return runFor(this, node, state, isTested);
      case 'While':
        return runWhile(this, node, state, isTested);
      case 'ArithmeticFor':
        return runCountingFor(this, node, state, isTested);
      case 'Function':
        return [changed(state, { functions: new Map(state.functions).set(node.name.value, node), status: 0 })];
      case 'Redirected':
        return expanding(this, node.redirects, state, isTested, (expansion) =>
          redirecting(node.redirects, expansion, (inner) => this.run(node.command, inner, isTested)),
        );
      case 'TestCommand':
      case 'ArithmeticCommand': {
        const ends = expanding(this, [node], changed(state, { at: node.pos }), isTested, (expansion) => {
          const answer =
            node.type === 'TestCommand'
              ? doubleBracketsOf(node.expression, expansion)
              : expansion.calculate(node.expression);
          return answered(expansion.state, typeof answer === 'number' ? answer !== 0 : answer);
        });
        // Some programs that are called `sh` know these, and others find no such command.
        return this.endOfCommand(
          this.dialect === 'sh' ? [...ends, changed(state, { at: node.pos, status: 127 })] : ends,
          isTested,
        );
      }
      default:
        return answered(state, unknownText);
    }
  }

  private endOfCommand(ends: State[], isTested: boolean): State[] {
    return this.checked(this.keepsStatuses ? ends.map((end) => this.withStatuses(end, [end.status])) : ends, isTested);
  }

  private checked(ends: State[], isTested: boolean): State[] {
    return isTested || ends.every(({ status }) => status === 0) ? ends : ends.flatMap((end) => this.afterFailure(end));
  }

  private afterFailure(state: State): State[] {
    if (state.status === 0 || state.leaving) return [state];
    return this.trapped('ERR', state).map((end) =>
      end.errexit && !end.leaving ? changed(end, { leaving: 'exit' }) : end,
    );
  }

  /** A trap leaves the status as it is, unless it ends the shell itself. */
  private trapped(signal: string, state: State): State[] {
    const command = state.traps.get(signal);
    if (!command || this.isInTrap) return [state];
    this.isInTrap = true;
    const ends = this.runAll(parseScript(command).tree.commands, state, false);
    this.isInTrap = false;
    return ends.map((end) => (end.leaving === 'exit' ? end : changed(end, { status: state.status, at: state.at })));
  }

  private background({ command }: Statement, state: State): State[] {
    return this.apart(state, (inner) => this.run(command, inner, false)).map((end) =>
      changed(withVariable(end, '!', plain(`process-${end.status}`)), {
        status: 0,
      }),
    );
  }

  private withStatuses(state: State, statuses: readonly number[]): State {
    return this.keepsStatuses ? withVariable(state, 'PIPESTATUS', listOf(statuses.map(String))) : state;
  }

  private pipeline({ commands }: Pipeline, start: State, isTested: boolean): State[] {
    if (commands.length < 2) return commands.flatMap((command) => this.run(command, start, isTested));
    let ways = [{ state: start, statuses: [] as number[] }];
    for (const [index, command] of commands.entries()) {
      const output = index === commands.length - 1 ? start.output : '';
      ways = ways.flatMap(({ state, statuses }) => {
        const joined = changed(state, {
          status: start.status,
          input: index === 0 ? start.input : (state.output ?? ''),
          output,
        });
        const ends = this.apart(joined, (inner) => this.run(command, inner, isTested));
        return ends.map((end) => ({ state: end, statuses: [...statuses, end.status] }));
      });
    }
    return ways.map(({ state, statuses }) =>
      changed(this.withStatuses(state, statuses), {
        input: start.input,
        status: (state.pipefail && statuses.findLast((status) => status !== 0)) || state.status,
      }),
    );
  }

  private andOr({ commands, operators }: AndOr, start: State, isTested: boolean): State[] {
    let states = [start];
    for (const [index, command] of commands.entries()) {
      const runs = ({ status }: State): boolean => index === 0 || (status === 0) === (operators[index - 1] === '&&');
      const isLast = index === commands.length - 1;
      states = distinct(
        states.flatMap((state) => (runs(state) ? this.run(command, state, isTested || !isLast) : [state])),
      );
    }
    return states;
  }

  private branch(
    arms: readonly Pick<If, 'clause' | 'then'>[],
    otherwise: If['else'],
    state: State,
    isTested: boolean,
  ): State[] {
    const [arm, ...rest] = arms;
    if (!arm) return otherwise ? this.run(otherwise, state, isTested) : [changed(state, { status: 0 })];
    return this.run(arm.clause, state, true).flatMap((end) => {
      if (end.leaving) return [end];
      return end.status === 0 ? this.run(arm.then, end, isTested) : this.branch(rest, otherwise, end, isTested);
    });
  }

  private choose({ word, items }: Case, start: State, isTested: boolean): State[] {
    return expanding(this, [word], start, isTested, (expansion) => {
      const text = expansion.text(word);
      const from = (index: number, state: State, fallsThrough = false): State[] => {
        const item = items[index];
        if (!item || state.leaving) return [state];
        const matches = item.pattern.map((pattern) => matchesPattern(text, expansion.segments(pattern)));
        return answered(state, fallsThrough || combined(matches, true)).flatMap(({ status, marks }) => {
          if (status !== 0) return from(index + 1, changed(state, { marks }));
          const isEmpty = item.body.commands.length === 0;
          // The body still sees the status from before the `case`.
          const ends = this.run(
            item.body,
            changed(state, { marks, status: isEmpty ? 0 : expansion.state.status }),
            isTested,
          );
          if (!item.terminator?.endsWith('&')) return ends;
          return ends.flatMap((end) => from(index + 1, end, item.terminator === ';&'));
        });
      };
      return from(0, changed(expansion.state, { status: 0 }));
    });
  }
}
