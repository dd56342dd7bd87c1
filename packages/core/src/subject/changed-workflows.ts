import { compareFiles } from '../sources/changed-files';
import type { SnapshotFile } from '../sources/snapshot';
import { findWorkflowFiles } from '../workflows/discovery';
import type { WorkflowSet } from '../workflows/workflow';
import type { Subject } from './subject';

export interface ChangedWorkflows {
  /** The changed and the removed files, at the merge base. */
  readonly before: WorkflowSet;
  /** The changed and the added files, at the head. */
  readonly after: WorkflowSet;
  /** Of either side. */
  readonly paths: ReadonlySet<string>;
}

/** The workflows that differ between the merge base and the head, as Gitea finds them in each. No other file is read. */
export async function changedWorkflows(subject: Subject): Promise<ChangedWorkflows> {
  const [{ base, head }] = await Promise.all([subject.revisions.change(), subject.profile()]);
  const { workflowsDir } = subject.settings;
  const [old, current] = await Promise.all([
    findWorkflowFiles(base, workflowsDir),
    findWorkflowFiles(head, workflowsDir),
  ]);
  const paths = new Set(compareFiles(old.files, current.files).map(({ path }) => path));
  const only = ({ path }: SnapshotFile): boolean => paths.has(path);
  const [before, after] = await Promise.all([subject.workflows(base, { only }), subject.workflows(head, { only })]);
  return { before, after, paths };
}
