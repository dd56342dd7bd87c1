import { unlessRefused, type Repo } from '@molecule/gates-core/gitea';
import type { Workflow } from '@molecule/gates-core/model';
import { apiSnapshots, type Snapshot } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { readableWorkflows } from '../flips/find-flips';
import type { Flip, Site } from '../flips/flip';
import { pairSteps } from '../flips/steps';
import { jobContexts, type JobContexts } from './job-contexts';

export type PostingSite = Site & { readonly contexts: JobContexts };

/** The flipped job or step as the head has it. */
export async function siteAtHead(subject: Subject, { after }: Flip): Promise<PostingSite> {
  const { head } = await subject.revisions.change();
  const callers = after.workflow.callable ? (await workflowsOf(subject).at(head)).workflows : [];
  const { own, others } = jobContexts(after, callers, await subject.profile());
  // A run for `pull_request_target` comes from the target's file, where the mask still is.
  const fromHead = own.filter(({ trigger }) => trigger.event === 'push' || trigger.event === 'pull_request');
  return { ...after, contexts: { own: fromHead, others } };
}

/**
 * The flipped job or step as an earlier commit had it, since its name, legs and steps may have been others.
 * Where that commit has the job in no file of the same name, the merge base stands in. `undefined` if it lacks the step.
 */
export async function siteAt(subject: Subject, repo: Repo, flip: Flip, sha: string): Promise<PostingSite | undefined> {
  const { before, after } = flip;
  const isHome = (file: string): boolean => file === before.workflow.file || file === after.workflow.file;
  const read = async (snapshot: Snapshot): Promise<Workflow[] | undefined> => {
    const only = before.workflow.callable ? undefined : ({ path }: { path: string }) => isHome(path);
    const set = await unlessRefused([400, 404], workflowsOf(subject).at(snapshot, { only }));
    return set && readableWorkflows(set);
  };
  // A fresh snapshot takes a second look, so that a stray refusal is not taken for a commit that is gone.
  const workflows =
    (await read(await subject.revisions.commits.open(sha))) ?? (await read(apiSnapshots(repo)(sha))) ?? [];
  const [found = before] = workflows
    .filter(({ file }) => isHome(file))
    .flatMap((workflow) => workflow.jobs.filter(({ key }) => key === before.job.key).map((job) => ({ workflow, job })));
  const step = before.step && pairSteps(found.job, before.job).get(before.step);
  if (before.step && !step) return undefined;
  return { ...found, step, check: before.check, contexts: jobContexts(found, workflows, await subject.profile()) };
}
