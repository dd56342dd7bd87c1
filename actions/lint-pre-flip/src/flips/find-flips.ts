import { posix } from 'node:path';
import type { Workflow, WorkflowSet } from '@molecule/gates-core/model';
import type { Flip, Site } from './flip';
import { pairUp } from './pair-up';
import { scriptFlips } from './script-flips';
import { commandOf, isMasked, pairSteps } from './steps';

export function findFlips(before: WorkflowSet, after: WorkflowSet): Flip[] {
  const workflows = readableWorkflows(after);
  const earlier = pairWorkflows(readableWorkflows(before), workflows);
  return workflows.flatMap((workflow) => {
    const old = earlier.get(workflow);
    const oldJobs = new Map(old?.jobs.map((job) => [job.key, job]));
    return workflow.jobs.flatMap((job) => {
      const oldJob = oldJobs.get(job.key);
      return old && oldJob ? flipsOfJob({ workflow: old, job: oldJob }, { workflow, job }) : [];
    });
  });
}

/** Those that Gitea ignores too: an expression as a step's mask is one reason why it does. */
export function readableWorkflows({ workflows, ignored }: WorkflowSet): Workflow[] {
  return [...workflows, ...ignored.flatMap(({ workflow }) => workflow ?? [])];
}

function flipsOfJob(before: Site, after: Site): Flip[] {
  const earlier = pairSteps(before.job, after.job);
  const ofSteps = after.job.steps.flatMap((step) => {
    const old = earlier.get(step);
    return old && isMasked(old) && !isMasked(step)
      ? [{ before: { ...before, step: old }, after: { ...after, step } }]
      : [];
  });
  const ofJob = isMasked(before.job) && !isMasked(after.job) ? [{ before, after }] : [];
  // Where a step loses both kinds of mask, the one in the script is the harder to prove.
  return [
    ...ofJob,
    ...new Map([...ofSteps, ...scriptFlips(before, after, earlier)].map((flip) => [flip.after.step, flip])).values(),
  ];
}

/** A file that moved is known by what it kept. Job keys alone are too common to tell it from an unrelated new one. */
function pairWorkflows(before: readonly Workflow[], after: readonly Workflow[]): Map<Workflow, Workflow> {
  return pairUp(before, after, [
    ({ file }) => file,
    ({ id }) => id,
    ({ name }) => name,
    ({ file }) => posix.parse(file).name,
    ({ jobs }) => JSON.stringify(jobs.map(({ key, steps }) => [key, ...steps.map(commandOf)]).sort()),
  ]);
}
