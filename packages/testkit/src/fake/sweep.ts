import { gist } from '../sample-workflow';
import { requestLine } from './faults';
import { fullPlan, PASSING, quickPlan } from './sweep-plan';
import { halfChanges, harms, reactionOf, wrongAnswers } from './sweep-problems';
import { attempt, type Strike, type Sweep, type Trial } from './sweep-trial';

const isFullSweep = process.env.SWEEP === 'full';

const AT_ONCE = 4;

/** Gives a scene's parts their types. */
export function defineSweep<Scene>(sweep: Sweep<Scene>): Sweep<Scene> {
  return sweep;
}

/** Runs the scene cleanly, then with faults, and returns what went wrong, in words. */
export async function sweepFaults<Scene>(sweep: Sweep<Scene>, isFull = isFullSweep): Promise<string[]> {
  const clean = await attempt(sweep, []);
  const { lasting, harmless } = (isFull ? fullPlan : quickPlan)(clean, sweep.only);
  requireProof(sweep, clean, lasting.length);
  const problems = harms(clean, clean).map((problem) => `with no fault: ${problem}`);
  const problemsOf = (trial: Trial): string[] => [
    ...wrongAnswers(trial, clean, sweep),
    ...halfChanges(trial, clean),
    ...harms(trial, clean),
  ];

  const judge = async (strike: Strike): Promise<void> => {
    const { line, skip, fault, always, isWrite } = strike;
    const isBelieved = always && (sweep.isTrueAnswer?.(line, fault) ?? false);
    const trial = await attempt(sweep, [strike], isBelieved ? undefined : clean);
    const where = `${fault} ${always ? 'always' : 'once'} at ${line}${skip > 0 ? ` (number ${skip + 1})` : ''}`;
    problems.push(...(isBelieved ? harms(trial, clean) : problemsOf(trial)).map((problem) => `${where}: ${problem}`));
    if (!always) return;
    // Whether a fault lasts matters only if the gate asks again. A true answer is believed only if it does.
    const asksAgain = trial.requests.filter((request) => requestLine(request) === line).length > skip + 1;
    const isAmongHarmless = !isFull && !isWrite && PASSING.includes(fault);
    if (isBelieved || (asksAgain && !isAmongHarmless)) await judge({ ...strike, always: false });
  };

  const together = harmless.length > 0 ? await attempt(sweep, harmless) : clean;
  const isSame = reactionOf(together, sweep) === reactionOf(clean, sweep) && problemsOf(together).length === 0;
  const strikes = [...lasting, ...(isSame ? [] : harmless)].values();
  const work = async (): Promise<void> => {
    for (const strike of strikes) await judge(strike);
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return problems.sort();
}

function requireProof(
  { finds }: Sweep,
  { result: { report, output = '' }, before, after }: Trial,
  strikes: number,
): void {
  if (report.verdict === 'unverified' || report.unverified?.length || strikes === 0) {
    throw new Error(`A sweep needs a run that asks the server and reaches a verdict:\n${output}`);
  }
  const found = gist(report).filter((finding) => !finding.startsWith('note'));
  if (finds && String(found) !== String(finds)) {
    throw new Error(`The clean run must find [${String(finds)}], and finds [${String(found)}]:\n${output}`);
  }
  if (after.some((part, at) => part === before[at])) {
    throw new Error(`The clean run must change each part of the state:\n${output}`);
  }
}
