import type { LoggedRequest } from './exchange';
import { FAULTS, requestLine, type Fault } from './faults';
import { FakeGitea, type FakeOptions } from './gitea';

/** What `runGate`, `runCli` and `runAction` return. */
interface Result {
  output: string;
  report?: { verdict?: string };
}

export interface Sweep<Scene> extends FakeOptions {
  /** Seeds a fresh server. */
  setUp: (fake: FakeGitea) => Scene | Promise<Scene>;
  /** Runs the gate, adding `env`, which keeps time-outs and pauses short, to its variables. */
  run: (scene: Scene, env: Record<string, string>) => Promise<Result>;
  faults?: readonly Fault[];
  /** Leaves out a fault that cannot be told from a true answer, such as 404 for an issue. */
  except?: (request: string, fault: Fault) => boolean;
}

interface Strike {
  line: string;
  skip: number;
  fault: Fault;
  always: boolean;
}

interface Trial {
  fake: FakeGitea;
  result: Result;
}

const AT_ONCE = 8;
// The faults after which a client may ask again, so that it matters whether they last.
const PASSING_FAULTS: readonly Fault[] = ['429', '500', 'html-502', 'reset', 'lost-answer'];

async function attempt<Scene>(sweep: Sweep<Scene>, strike?: Strike): Promise<Trial> {
  const fake = new FakeGitea(sweep);
  await fake.start();
  try {
    const scene = await sweep.setUp(fake);
    if (strike) fake.failRequest(strike.line, strike.fault, strike);
    const env = { GATES_RETRY_DELAY: '0.001', GATES_REQUEST_TIMEOUT: strike?.fault === 'stall' ? '0.4' : '30' };
    return { fake, result: await sweep.run(scene, env) };
  } finally {
    fake.stop();
  }
}

/** A status may be put right by another, but a second issue, comment or tag is one too many whatever it says. */
function writeKeys(fake: FakeGitea): string[] {
  const keyOf = (write: LoggedRequest): string =>
    write.method === 'POST' && !write.path.includes('/statuses/')
      ? requestLine(write)
      : `${requestLine(write)} ${JSON.stringify(write.body).replaceAll(fake.url, '')}`;
  return fake.writes.map(keyOf);
}

function problemsOf({ fake, result }: Trial, clean: Trial): string[] {
  const [verdict, cleanVerdict] = [result.report?.verdict, clean.result.report?.verdict];
  const [writes, cleanWrites] = [writeKeys(fake), writeKeys(clean.fake)];
  const count = (keys: string[], key: string): number => keys.filter((other) => other === key).length;
  const leaksTo = (place: unknown): boolean =>
    [...fake.accounts.tokens.keys()].some((token) => JSON.stringify(place).includes(token));
  return [
    ...(verdict === cleanVerdict || verdict === 'unverified' ? [] : [`the verdict is ${verdict}, not ${cleanVerdict}`]),
    ...[...new Set(writes)]
      .filter((key) => count(writes, key) > Math.max(1, count(cleanWrites, key)))
      .map((key) => `written twice: ${key}`),
    ...(leaksTo([result.output, result.report]) ? ['the token is in the output'] : []),
    ...(leaksTo(fake.writes.map(({ body }) => body)) ? ['the token was written to the server'] : []),
    ...(leaksTo(fake.foreignRequests) ? ['the token reached another origin'] : []),
  ];
}

/** Requests are picked by their text, since those that run side by side come in no fixed order. */
function strikesOn(requests: LoggedRequest[], { faults = FAULTS, except }: Omit<Sweep<never>, 'setUp'>): Strike[] {
  const lines = requests.map(requestLine);
  return lines.flatMap((line, index) => {
    const skip = lines.slice(0, index).filter((earlier) => earlier === line).length;
    return faults
      .filter((fault) => !except?.(line, fault))
      .flatMap((fault) =>
        (PASSING_FAULTS.includes(fault) ? [false, true] : [true]).map((always) => ({ line, skip, fault, always })),
      );
  });
}

/** Runs the scenario cleanly, then with each fault at each request, and returns what went wrong, in words. */
export async function sweepFaults<Scene>(sweep: Sweep<Scene>): Promise<string[]> {
  const clean = await attempt(sweep);
  if (!/^(pass|fail)$/.test(clean.result.report?.verdict ?? '') || clean.fake.requests.length === 0) {
    throw new Error(`A sweep needs a run that asks the server and reaches a verdict:\n${clean.result.output}`);
  }
  const problems = problemsOf(clean, clean).map((problem) => `with no fault: ${problem}`);
  const strikes = strikesOn(clean.fake.requests, sweep).values();
  const work = async (): Promise<void> => {
    for (const strike of strikes) {
      const where = `${strike.fault} ${strike.always ? 'always' : 'once'} at ${strike.line}`;
      problems.push(...problemsOf(await attempt(sweep, strike), clean).map((problem) => `${where}: ${problem}`));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return problems.sort();
}
