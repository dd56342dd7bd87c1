import { compareFiles } from '../sources/changed-files';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';
import { findHiddenWorkflowFiles, findWorkflowFiles, workflowId } from '../workflows/discovery';
import type { IgnoredWorkflow, WorkflowSet } from '../workflows/workflow';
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
  const hidden = current.folder === old.folder ? [] : await newlyHidden(head, old.files, current);
  return { before, after: { ...after, ignored: [...after.ignored, ...hidden] }, paths };
}

/** The files that ran before the change made a `.gitea/workflows` folder, and that it left behind. */
export async function newlyHidden(
  head: Snapshot,
  old: readonly SnapshotFile[],
  { folder, files }: { folder?: string; files: readonly SnapshotFile[] },
): Promise<IgnoredWorkflow[]> {
  const ran = new Set(old.map(({ path }) => path));
  const moved = new Set(files.map(({ path }) => workflowId(path)));
  return (await findHiddenWorkflowFiles(head, folder))
    .filter(({ path }) => ran.has(path) && !moved.has(workflowId(path)))
    .map(({ path: file }) => ({
      file,
      reason: `${folder} now exists, and hides its folder`,
      fix: `move the file to ${folder}, or delete it`,
      place: { file, line: 1 },
      waivers: [],
    }));
}
