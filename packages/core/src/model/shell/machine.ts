import type { Command, Statement, SyntaxNode } from 'unbash';
import type { ShellOptions } from './effective-shell';
import type { Inherited } from './expansion';
import type { State } from './shell-state';

/** A program that a script starts. */
export interface Call extends ShellOptions {
  readonly node: Command;
  readonly words: readonly string[];
  /** Its standard input, and what the script wrote to the files that it names. */
  readonly input: string;
  /** The script asks whether it succeeds: it is in an `if`, before `&&` or `||`, or after `!`. */
  readonly isTested: boolean;
  readonly marks: readonly string[];
}

export interface Reply {
  /** Each status that it may end with. */
  readonly statuses: readonly number[];
  readonly output: string;
  /** The files that it may fill with the same text. */
  readonly writes?: readonly string[];
  readonly mark?: string;
}

/** What lies outside the script. Nothing is ever really run. */
export interface World {
  readonly inherited: Inherited;
  answer(call: Call): Reply;
}

/** What the parts of the evaluator share. `isTested` says that `set -e` does not apply at this place. */
export interface Machine {
  readonly world: World;
  readonly dialect: 'bash' | 'sh';
  readonly follows: 'all ways' | 'hopeful ways';
  run(node: SyntaxNode, state: State, isTested: boolean): State[];
  runAll(statements: readonly Statement[], state: State, isTested: boolean): State[];
  /** Runs something in a subshell, of which only the status, the output and the files come back. */
  apart(state: State, run: (inner: State) => State[]): State[];
}
