import { evaluateTemplate } from '../expressions/evaluate';
import type { Scope } from '../expressions/scope';
import type { Fault } from '../fault';
import type { Profile } from '../profile/profile';
import { firstFault } from '../yaml/shape';
import type { Concurrency, Job, Leg, Workflow } from './workflow';

/** What the server knows when it creates a run: no job has run, and there is no runner. */
export function creationScope(leg: Leg | undefined, known: Scope = {}): Scope {
  const absent = { env: null, job: null, steps: null, runner: null, secrets: null, needs: null };
  return { ...absent, matrix: leg?.values ?? null, ...known };
}

export function legsOf(job: Job): readonly (Leg | undefined)[] {
  return job.legs.length > 0 ? job.legs : [undefined];
}

/** An expression that the server must evaluate to create the run, and cannot. */
export function expressionFault(workflow: Workflow, profile: Profile): Fault | undefined {
  const inMask = (job: Job): Fault | undefined => {
    const { continueOnError: mask } = job;
    if (!mask || !profile.evaluatesJobContinueOnError || job.deferred || job.computedMatrix) return undefined;
    // The file is first read with no event at all.
    const known = { github: null, vars: null, inputs: null };
    return firstFault(legsOf(job), (leg) =>
      failure('continue-on-error', mask.text, mask.place.line, creationScope(leg, known)),
    );
  };
  const inConcurrency = (concurrency: Concurrency | undefined, leg?: Leg): Fault | undefined => {
    if (!concurrency || !profile.honoursConcurrency) return undefined;
    const fault = firstFault([concurrency.group, concurrency.cancelInProgress], (text) =>
      failure('concurrency', text, concurrency.place.line, creationScope(leg)),
    );
    return fault && { ...fault, refusedAtRun: true };
  };
  const inName = (job: Job): Fault | undefined => {
    if (!profile.badNameLosesRun || job.deferred || job.computedMatrix?.open !== undefined) return undefined;
    const fault = firstFault(legsOf(job), (leg) => failure('name', job.name, job.place.line, creationScope(leg)));
    return fault && { ...fault, refusedAtRun: true };
  };
  const firstJobs = workflow.jobs.filter((job) => job.needs.length === 0);
  return (
    firstFault(workflow.jobs, inMask) ??
    firstFault(workflow.jobs, inName) ??
    inConcurrency(workflow.concurrency) ??
    firstFault(firstJobs, (job) => firstFault(legsOf(job), (leg) => inConcurrency(job.concurrency, leg)))
  );
}

function failure(key: string, text: string, line: number, scope: Scope): Fault | undefined {
  const result = evaluateTemplate(text, scope);
  if (result.kind !== 'invalid') return undefined;
  const reason = `the server cannot evaluate the expression in \`${key}\`: ${result.reason}`;
  return { line, reason, fix: 'correct the expression; it is evaluated before any job has run' };
}
