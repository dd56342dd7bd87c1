import type { Report } from '@molecule/gates-core/tell';
import type { LoggedRequest } from './exchange';
import type { Fault } from './faults';
import { FakeGitea, type FakeOptions } from './gitea';

/** What `runGate` and `runGateInJob` return. */
export interface Result {
  report: Report;
  output?: string;
}

export interface Sweep<Scene = unknown> extends FakeOptions {
  /** Seeds a fresh server. */
  setUp(fake: FakeGitea): Scene | Promise<Scene>;
  /** Runs the gate, adding `env`, which keeps time-outs and pauses short, to its variables. */
  run(scene: Scene, env: Record<string, string>): Promise<Result>;
  /** The errors and warnings of the clean run, as `gist` gives them, so that the scene keeps showing something. */
  finds?: readonly string[];
  /** What the gate changes, a part an entry. Each part must end as it was, or as the clean run leaves it. */
  state?(scene: Scene): unknown[];
  /** The requests to strike, where another scene has the rest. */
  only?: RegExp;
  /** A lasting fault that is also one of Gitea's true answers, such as 404 for a log that has expired. */
  isTrueAnswer?(request: string, fault: Fault): boolean;
  /** The rules of findings that say that something was not checked, besides those that carry a `doubt`. */
  doubts?: readonly string[];
  /** Where a report lists what it could not do, if that is not under `unverified`. */
  gaps?(report: Report): unknown[];
  /** The rules of findings that are true, and that the clean run leaves out only because it knows more. */
  alsoTrue?: readonly string[];
}

/** One fault at one request, which is picked by its text: requests that run side by side come in no fixed order. */
export interface Strike {
  line: string;
  /** How many requests with this text go through first. */
  skip: number;
  fault: Fault;
  always: boolean;
  isWrite: boolean;
}

export interface Trial {
  result: Result;
  requests: LoggedRequest[];
  writes: LoggedRequest[];
  foreignRequests: LoggedRequest[];
  tokens: string[];
  /** The parts of the state, each as text. */
  before: string[];
  after: string[];
  /** What a second run leaves, on a good network, if this one wrote something and did not reach the clean state. */
  resumed?: string[];
}

/** A value as text that is the same on every fake. */
export function textOf(value: unknown): string {
  return JSON.stringify(value ?? null).replace(/127\.0\.0\.1:\d+/g, 'server');
}

/** Runs the scene once, on a server of its own. */
export async function attempt<Scene>(sweep: Sweep<Scene>, strikes: readonly Strike[], clean?: Trial): Promise<Trial> {
  const fake = new FakeGitea(sweep);
  await fake.start();
  try {
    const scene = await sweep.setUp(fake);
    const state = (): string[] => sweep.state?.(scene).map(textOf) ?? [];
    const before = state();
    for (const strike of strikes) fake.failRequest(strike.line, strike.fault, strike);
    const env = { GATES_RETRY_DELAY: '0', GATES_REQUEST_TIMEOUT: '30' };
    const stalls = strikes.some(({ fault }) => fault === 'stall');
    const result = await sweep.run(scene, stalls ? { ...env, GATES_REQUEST_TIMEOUT: '0.2' } : env);
    const { requests, writes, foreignRequests, accounts } = fake;
    const tokens = [...accounts.tokens.keys()];
    const trial = { result, requests: [...requests], writes, foreignRequests, tokens, before, after: state() };
    if (!clean || writes.length === 0 || textOf(trial.after) === textOf(clean.after)) return trial;
    fake.heal();
    await sweep.run(scene, env);
    return { ...trial, resumed: state() };
  } finally {
    fake.stop();
  }
}
