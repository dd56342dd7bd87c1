import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Trigger, Workflow } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import type { JobGraph } from '../analysis/job-graph';
import { readableWorkflows } from './apply-remedy';
import { isSensitive } from './sensitive-jobs';

/**
 * Whether edits to these files may let a deploy, a release or a job with secrets run on more pull requests. That is so
 * if pull requests can reach such a job afterwards, and anything that decides when it runs has changed.
 */
export function exposesMore(before: Analysis, after: Analysis, files: ReadonlySet<string>): boolean {
  const earlier = new Map(readableWorkflows(before).map((workflow) => [workflow.file, workflow]));
  return after.runs().some((run) => {
    const { workflow } = run.graph;
    const old = earlier.get(workflow.file);
    if (!old || !files.has(workflow.file)) return false;
    const live = before.live.find(({ file }) => file === workflow.file);
    const startsAsBefore = !!run.caller || !!live?.triggers.some((trigger) => isSameTrigger(trigger, run.trigger));
    if (!startsAsBefore && startsSensitiveWorkflow(workflow, after)) return true;
    // An edit may take away the very word that made a job sensitive, so both sides are asked.
    const wasSensitive = ({ key }: Job): boolean =>
      old.jobs.some((job) => job.key === key && isSensitive(job, old, before));
    return workflow.jobs
      .filter((job) => !run.fates().get(job)?.switchedOffBy && (isSensitive(job, workflow, after) || wasSensitive(job)))
      .some((job) => !startsAsBefore || !isGuardedAsBefore(job, run.graph, old));
  });
}

function isSameTrigger(...triggers: [Trigger, Trigger]): boolean {
  const [first, second] = triggers.map(({ event, filters }) => [
    event,
    filters.map(({ key, values }) => [key, values]),
  ]);
  return isSameData(first, second);
}

/** Another workflow may follow each run of this one, through `workflow_run`. */
function startsSensitiveWorkflow({ name }: Workflow, analysis: Analysis): boolean {
  const follows = ({ event, filters }: Trigger): boolean =>
    event === 'workflow_run' &&
    filters.every(({ key, values }) => key !== 'branches' && (key !== 'workflows' || values.includes(name)));
  return analysis.live.some(
    (other) => other.triggers.some(follows) && other.jobs.some((job) => isSensitive(job, other, analysis)),
  );
}

function isGuardedAsBefore(job: Job, graph: JobGraph, old: Workflow): boolean {
  const oldOf = ({ key }: Job): Job | undefined => old.jobs.find((each) => each.key === key);
  const chain = [job, ...graph.before(job)];
  // An `if` that reads an output may turn true when the job that sets it changes.
  const readsOutputs = [...chain, ...job.steps].some(({ condition }) =>
    referencesIn(condition?.text ?? '').some((path) => path.includes('.outputs')),
  );
  const startsAsBefore = (now: Job): boolean => {
    const was = oldOf(now);
    if (!was || was.condition?.text !== now.condition?.text) return false;
    const has = now.needs.map(({ key }) => key);
    // A need that named no job may have kept the job waiting.
    if (!was.needs.every(({ key }) => has.includes(key))) return false;
    return !readsOutputs || isSameData(outputsOf(was), outputsOf(now));
  };
  const was = oldOf(job);
  const keepsGuards = was && guardsOf(was).every((guard) => guardsOf(job).includes(guard));
  return !!keepsGuards && chain.every(startsAsBefore) && isSameData(refsOf(was), refsOf(job));
}

function guardsOf({ steps }: Job): string[] {
  return steps.flatMap(({ condition, run, uses }) => (condition ? [JSON.stringify([condition.text, run, uses])] : []));
}

/** Which code the job checks out. */
function refsOf({ steps }: Job): string[] {
  return steps.flatMap(({ with: inputs }) => inputs.ref ?? []);
}

function outputsOf({ outputs, needs, steps }: Job): unknown {
  return [outputs, needs.map(({ key }) => key), steps.map((step) => [step.id, step.with, step.run])];
}

/** Node's own `isDeepStrictEqual` takes longer to load than these checks take. */
function isSameData(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}
