import type { Profile } from '../profile/profile';
import { readWorkflow } from './read-workflow';
import { isIgnored, type IgnoredWorkflow, type Workflow, type WorkflowSet } from './workflow';

type Reading = Workflow | IgnoredWorkflow;

/** Workflows that were read by one profile, as another one reads them. It opens no file, and looks up no call again. */
export function rereadWorkflows(set: WorkflowSet, from: Profile, to: Profile): WorkflowSet {
  const read = ({ file, source }: Workflow, profile: Profile): Reading =>
    readWorkflow(file, Buffer.from(source.text), profile, set.folder);

  const reread = (old: Workflow): Reading => {
    const fresh = read(old, to);
    if (isIgnored(fresh)) return fresh;
    const oldJobs = new Map(old.jobs.map((job) => [job.key, job]));
    const jobs = fresh.jobs.map((job) => {
      const { called: before, brokenCall } = oldJobs.get(job.key) ?? {};
      const called = before && reread(before);
      return { ...job, called: called && (isIgnored(called) ? called.workflow : called), brokenCall };
    });
    return { ...fresh, jobs };
  };

  const all = [
    ...set.workflows.map(reread),
    // A fault that the text does not show, such as a call that was refused, stays.
    ...set.ignored.map((old) => (old.workflow && isIgnored(read(old.workflow, from)) ? reread(old.workflow) : old)),
  ];
  return {
    ...set,
    workflows: all.filter((each): each is Workflow => !isIgnored(each)),
    ignored: all.filter(isIgnored),
  };
}
