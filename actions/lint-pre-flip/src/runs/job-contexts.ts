import { contextsOf, isPostedAs, type PostedContext, type Workflow } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { Site } from '../flips/flip';

/** The contexts that tell of one job, and those of the jobs beside it. */
export interface JobContexts {
  readonly own: readonly PostedContext[];
  readonly others: readonly PostedContext[];
}

/** `callers` are the other workflows of the commit; they matter to a job of a reusable workflow alone. */
export function jobContexts({ workflow, job }: Site, callers: readonly Workflow[], profile: Profile): JobContexts {
  const all = [workflow, ...callers.filter(({ file }) => file !== workflow.file)].flatMap((each) =>
    contextsOf(each, profile),
  );
  const isOwn = (posted: PostedContext): boolean => {
    // A call that the release expands has no log of its own, and its jobs post for themselves.
    if (posted.job.called && profile.expandsCalledWorkflows) return false;
    if (posted.caller === job || (posted.place.file === workflow.file && posted.job.key === job.key)) return true;
    // Any other call posts one status for all its jobs, which tells of this one only if it is alone.
    return workflow.jobs.length === 1 && posted.job.uses?.text === `./${workflow.file}`;
  };
  return { own: all.filter(isOwn), others: all.filter((posted) => !isOwn(posted)) };
}

/** The legs that post under a status's name. There are several where the job's name leaves out part of its matrix. */
export function postersOf(name: string, { own, others }: JobContexts): PostedContext[] {
  const exact = own.filter(({ context }) => context === name);
  if (exact.length > 0 || others.some(({ context }) => context === name)) return exact;
  return own.filter((posted) => isPostedAs(posted, name));
}
