import type { Outcome } from '../base/outcome';
import type { RunningJob } from '../read/subject/running-job';
import type { Subject } from '../read/subject/subject';
import type { Inputs, Values } from './inputs';
import type { Reads } from './shared-inputs';

export interface Clock {
  now(): Date;
  sleep(milliseconds: number): Promise<void>;
}

/** Shows how far a long sweep has come, where someone is watching. */
export type Progress = (done: number, total: number) => void;

export interface GateRun<Of extends Inputs = Inputs> {
  readonly inputs: Values<Of>;
  /** The repository, server and change under judgement. Each part is read when it is first asked for. */
  readonly subject: Subject;
  /** Absent in a terminal. */
  readonly job?: RunningJob;
  readonly dryRun: boolean;
  readonly clock: Clock;
  readonly progress: Progress;
}

/** The one definition from which `action.yml`, the command and the README's table of inputs are made. */
export interface Gate<Of extends Inputs = Inputs> {
  readonly name: string;
  /** One sentence. */
  readonly summary: string;
  /** A command line, for `--help`. */
  readonly example: string;
  /** The shared inputs that matter to this gate. */
  readonly reads: readonly Reads[];
  readonly inputs: Of;
  /** The name of an input, shared or its own, that the command takes as its first argument, before `DIR`. */
  readonly argument?: string;
  /** The command reads no folder, and so takes no `DIR`. */
  readonly withoutDir?: true;
  /** Beside `verdict` and `report`: each one's name and description. */
  readonly outputs?: Readonly<Record<string, string>>;
  /** Makes the action a composite one, whose one step starts the bundle from a shell. */
  readonly composite?: boolean;
  /** Throws `UsageError` for exit 2 and `CouldNotCheck` for exit 3. */
  run(run: GateRun<Of>): Promise<Outcome>;
}

export function defineGate<Of extends Inputs>(gate: Gate<Of>): Gate<Of> {
  return gate;
}
