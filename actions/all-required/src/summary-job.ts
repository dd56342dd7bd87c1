import { posix } from 'node:path';
import type { Job, Workflow } from '@molecule/gates-core/model';
import type { Needs } from './needs';

/** The job that runs this gate. */
export interface SummaryJob {
  readonly workflow: Workflow;
  readonly job: Job;
}

export interface Clues {
  /** A name or a file. */
  readonly workflow?: string;
  readonly key?: string;
  readonly event?: string;
  readonly needs: Needs;
}

/** The jobs that fit the clues best. A runner tells a workflow's name and not its file, so there can be several. */
export function findSummaryJobs(workflows: readonly Workflow[], clues: Clues): SummaryJob[] {
  const { workflow: name, key, event, needs } = clues;
  const hasTheseNeeds = ({ job }: SummaryJob): boolean =>
    job.needs.every((need) => needs.has(need.key)) && new Set(job.needs.map((need) => need.key)).size === needs.size;
  const usesThisGate = ({ job }: SummaryJob): boolean => job.steps.some(({ uses }) => uses?.includes('all-required'));
  const hasThisEvent = ({ workflow }: SummaryJob): boolean =>
    workflow.triggers.some((trigger) => trigger.event === event);

  const named = workflows
    .filter((workflow) => name === undefined || goesBy(workflow, name))
    .flatMap((workflow) => workflow.jobs.map((job) => ({ workflow, job })))
    .filter((found) =>
      key === undefined ? usesThisGate(found) || (needs.size > 0 && hasTheseNeeds(found)) : found.job.key === key,
    );
  return [hasThisEvent, hasTheseNeeds, usesThisGate].reduce(
    (left, fits) => (left.some(fits) ? left.filter(fits) : left),
    named,
  );
}

function goesBy({ name, file, id }: Workflow, given: string): boolean {
  return [name.trim(), file, id, posix.basename(file)].includes(given.trim());
}
