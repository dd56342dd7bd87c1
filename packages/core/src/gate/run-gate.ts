import { setTimeout as sleep } from 'node:timers/promises';
import { CouldNotCheck, describeBug, UsageError } from '../base/errors';
import { keyOf } from '../base/finding-key';
import { uniqueBy } from '../base/group-by';
import { unverifiedOf, verdictOf, type Outcome } from '../base/outcome';
import { withLevels } from '../base/rule-levels';
import type { Environment, RunningJob } from '../read/subject/running-job';
import { Subject } from '../read/subject/subject';
import { redacted } from '../tell/redact';
import { formats, type Format } from '../tell/render';
import type { Report } from '../tell/report';
import type { Gate, Progress } from './define-gate';
import { parseInputs, type InputSource } from './inputs';
import { settingsFrom } from './settings-from';
import { sharedInputs, type SharedValues } from './shared-inputs';

export const exitCodes = { pass: 0, fail: 1, usage: 2, unverified: 3 } as const;

export interface Invocation {
  readonly source: InputSource;
  readonly env: Environment;
  readonly dir?: string;
  readonly readJob?: () => RunningJob;
  readonly progress?: Progress;
}

export interface Ending {
  readonly report: Report;
  readonly format: Format;
  readonly exitCode: number;
}

/** Runs a gate to its report and exit code. It never throws: whatever goes wrong is a verdict of its own. */
export async function runGate(gate: Gate, { source, env, dir, readJob, progress }: Invocation): Promise<Ending> {
  const given = (name: 'format' | 'token'): string | undefined => source(name, sharedInputs[name]).given.at(-1)?.trim();
  const format = formats.find((known) => known === given('format')?.toLowerCase()) ?? 'text';
  let shared: SharedValues | undefined;
  let subject: Subject | undefined;
  let outcome: Outcome;
  let error: string | undefined;
  try {
    shared = parseInputs(sharedInputs, source);
    const inputs = parseInputs(gate.inputs, source);
    const job = readJob?.();
    const findsRoot = gate.reads.includes('workflows') || gate.reads.includes('change');
    subject = new Subject(settingsFrom(shared, { dir, env, job, source, findsRoot }));
    // In a bundle, to name `sleep` at once would load its module in every run.
    const clock = { now: () => new Date(), sleep: (milliseconds: number) => sleep(milliseconds) };
    outcome = await gate.run({
      inputs,
      subject,
      job,
      dryRun: shared['dry-run'],
      clock,
      progress: progress ?? (() => {}),
    });
  } catch (thrown) {
    error = thrown instanceof UsageError ? thrown.message : undefined;
    const unverified = error === undefined ? [reasonOf(thrown)] : [];
    outcome = { findings: [], checked: {}, summary: 'The check could not be finished', unverified };
  }
  const account = subject?.account();
  const caveats = uniqueBy([...(account?.caveats ?? []), ...(outcome.caveats ?? [])], keyOf);
  const findings = withLevels([...outcome.findings, ...caveats], subject?.config.known()?.value.rules);
  const report: Report = {
    ...account,
    ...outcome,
    gate: gate.name,
    unverified: unverifiedOf(outcome),
    findings,
    caveats,
    foldsNotes: outcome.foldsNotes && !shared?.verbose,
    verdict: error === undefined ? verdictOf({ ...outcome, findings }) : 'unverified',
    error,
  };
  return {
    report: redacted(report, given('token')),
    format,
    exitCode: exitCodeOf(report, shared, readJob !== undefined),
  };
}

function exitCodeOf(report: Report, shared: SharedValues | undefined, asAction: boolean): number {
  if (report.error !== undefined) return exitCodes.usage;
  const excused = shared?.['dry-run'] || (asAction && report.verdictPosted);
  if (report.verdict === 'fail' && !excused) return exitCodes.fail;
  return report.unverified?.length && shared?.['on-unverified'] !== 'warn' ? exitCodes.unverified : exitCodes.pass;
}

function reasonOf(thrown: unknown): string {
  if (thrown instanceof CouldNotCheck) return thrown.message;
  return describeBug(thrown);
}
