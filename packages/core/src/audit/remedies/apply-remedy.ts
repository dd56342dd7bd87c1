import { groupBy } from '../../base/group-by';
import { applyEdits, type Edit, type Remedy } from '../../base/remedy';
import type { Protection } from '../../model/protection/protection';
import { callMismatch, parseCall } from '../../model/workflows/calls';
import { readWorkflow } from '../../model/workflows/read-workflow';
import { isIgnored, type IgnoredWorkflow, type Job, type Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from '../analysis/branch-facts';

type Reading = Workflow | IgnoredWorkflow;

/** The facts of a branch after a remedy, or `undefined` if they cannot be told. Only the edited files are read again. */
export function applyRemedy(
  facts: BranchFacts,
  { edits = [], patterns }: Omit<Remedy, 'title' | 'safe'>,
): BranchFacts | undefined {
  const workflows = edits.length > 0 ? editedSet(facts, edits) : facts.workflows;
  const protection = patterns ? withPatterns(facts.protection, patterns) : facts.protection;
  return workflows && { ...facts, workflows, protection };
}

/** Every workflow file of the branch that is valid YAML, whether Gitea runs it or not. */
export function readableWorkflows({ workflows: set }: BranchFacts): Workflow[] {
  return [...set.workflows, ...set.ignored.flatMap(({ workflow }) => workflow ?? [])];
}

/** An empty list means that every status must pass, and so does `*`. */
function withPatterns(
  protection: Protection | undefined,
  { add, remove }: NonNullable<Remedy['patterns']>,
): Protection {
  const { patterns = [], checksEnabled = false } = protection ?? {};
  const listed = checksEnabled && patterns.length === 0 ? ['*'] : patterns;
  const kept = listed.filter((pattern) => !remove.includes(pattern));
  return { protected: true, checksEnabled: true, patterns: [...new Set([...kept, ...add])] };
}

function editedSet(facts: BranchFacts, edits: readonly Edit[]): BranchFacts['workflows'] | undefined {
  const { workflows: set, profile } = facts;
  const before = new Map(readableWorkflows(facts).map((workflow) => [workflow.file, workflow]));
  const readings = new Map<string, Reading>([...set.workflows, ...set.ignored].map((read) => [read.file, read]));
  const byFile = groupBy(edits, ({ file }) => file);
  for (const [file, own] of byFile) {
    const text = before.get(file)?.source.original;
    if (text === undefined) return undefined;
    readings.set(file, readWorkflow(file, Buffer.from(applyEdits(text, own)), profile, set.folder));
  }

  let isResolved = true;
  const isUndecided = ({ uses }: Job): boolean => set.undecided.some(({ place }) => place === uses?.place);
  const linkJob = (job: Job, old: Job | undefined, chain: readonly string[]): Job => {
    if (!job.uses || chain.includes(job.uses.text)) return job;
    const target = parseCall(job.uses.text, set.folder);
    const isSameCall = old?.uses?.text === job.uses.text;
    if (target?.repository && isSameCall && (old.called || isUndecided(old))) return { ...job, called: old.called };
    // Where the runner makes the call, one that was not read before stays unread.
    if (!profile.expandsCalledWorkflows && isSameCall && !old.called) return { ...job, brokenCall: old.brokenCall };
    const local = target && !target.repository ? readings.get(target.path) : undefined;
    const called = local && !isIgnored(local) ? local : isSameCall && !local ? old.called : undefined;
    if (called?.callable && (!profile.expandsCalledWorkflows || callMismatch(job, called.callable) === undefined)) {
      return { ...job, called: link(called, [...chain, job.uses.text]) };
    }
    // Gitea refuses this call. Only one that was refused before, without harm to its file, is known to stay so.
    isResolved &&= isSameCall && !old.called && job.needs.length > 0;
    return { ...job, brokenCall: old?.brokenCall };
  };
  const link = (workflow: Workflow, chain: readonly string[]): Workflow => {
    const old = (key: string): Job | undefined => before.get(workflow.file)?.jobs.find((job) => job.key === key);
    return { ...workflow, jobs: workflow.jobs.map((job) => linkJob(job, old(job.key), chain)) };
  };
  const reachesEdit = ({ file, jobs }: Workflow): boolean =>
    byFile.has(file) || jobs.some(({ called }) => called && reachesEdit(called));

  const all = [...readings.values()];
  const workflows = all
    .filter((read): read is Workflow => !isIgnored(read))
    .map((workflow) => (reachesEdit(workflow) ? link(workflow, []) : workflow));
  return isResolved ? { ...set, workflows, ignored: all.filter(isIgnored) } : undefined;
}
