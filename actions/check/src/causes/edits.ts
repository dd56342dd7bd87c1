import { analyse, JobGraph, needsNeverMet, renamesBetween } from '@molecule/gates-core/audit';
import type { Finding } from '@molecule/gates-core/base';
import type { PostedContext } from '@molecule/gates-core/model';
import type { Subject } from '@molecule/gates-core/subject';
import { changedWorkflows, readWorkflowsAndPatterns } from '@molecule/gates-core/workflows';

/** What a change did to the workflows, as far as that tells which findings have one cause. */
export interface Edits {
  readonly changedFiles: ReadonlySet<string>;
  /** Names the edit that took away the finding's pattern, or that brought its context: one of a job, or of a file. */
  renameBehind(finding: Finding): string | undefined;
  /** The file whose job met the finding's pattern before the change. */
  formerFileOf(finding: Finding): string | undefined;
  /** Whether every need in the finding's file named a job before the change. */
  hadSoundNeeds(finding: Finding): boolean;
  /** Whether the one finding's job needs the other's, directly or not. */
  needs(later: Finding, earlier: Finding): boolean;
}

export async function readEdits(subject: Subject): Promise<Edits> {
  const { base } = await subject.revisions.change();
  const [{ paths }, before, after] = await Promise.all([
    changedWorkflows(subject),
    readWorkflowsAndPatterns(subject, { snapshot: base }).then(analyse),
    readWorkflowsAndPatterns(subject).then(analyse),
  ]);
  const renames = renamesBetween(before, after);
  const gone = before.contexts.filter(({ context }) => renames.has(context));

  const editOf = ({ workflow, job, event }: PostedContext): string => {
    const now = after.live.find(({ file }) => file === workflow.file);
    const isOfJob =
      now?.name === workflow.name && after.contexts.some((each) => each.workflow === now && each.event === event);
    return JSON.stringify([workflow.file, isOfJob ? job.key : null]);
  };
  const isSuccessor = ({ file, job }: Finding, old: PostedContext): boolean =>
    after.contexts.some(
      (now) => now.context === renames.get(old.context)?.context && now.job.key === job && now.job.place.file === file,
    );
  const lostPosterOf = (finding: Finding): PostedContext | undefined =>
    gone.find((each) => before.requirementsOf(each).some(({ pattern }) => pattern === finding.pattern));

  return {
    changedFiles: paths,
    renameBehind(finding) {
      const old =
        finding.pattern === undefined ? gone.find((each) => isSuccessor(finding, each)) : lostPosterOf(finding);
      return old && editOf(old);
    },
    formerFileOf: (finding) => lostPosterOf(finding)?.workflow.file,
    hadSoundNeeds: ({ file }) => needsNeverMet.check(before).every((old) => old.file !== file),
    needs(later, earlier) {
      const workflow = after.live.find(({ file }) => file === later.file && file === earlier.file);
      const job = workflow?.jobs.find(({ key }) => key === later.job);
      return !!workflow && !!job && [...new JobGraph(workflow).before(job)].some(({ key }) => key === earlier.job);
    },
  };
}
