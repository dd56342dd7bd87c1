import type { Finding } from '../../base/finding';
import { workflowId } from '../../model/workflows/folders';
import type { IgnoredWorkflow, Workflow, WorkflowSet } from '../../model/workflows/workflow';
import { compareFiles } from '../sources/changed-files';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';
import { findHiddenWorkflowFiles, findWorkflowFiles } from '../sources/workflow-files';
import type { Change } from '../subject/revisions';
import type { Subject } from '../subject/subject';
import { misnamedCaveats } from './misnamed-caveats';
import { missingFolder } from './missing-folder';
import { workflowsOf } from './workflow-reader';

export interface Sides {
  /** At the merge base. */
  readonly before: WorkflowSet;
  /** At the head. */
  readonly after: WorkflowSet;
}

export interface ChangedWorkflows extends Sides {
  /** The files that were added, edited or removed. */
  readonly paths: ReadonlySet<string>;
  readonly caveats: readonly Finding[];
}

/**
 * The workflows that differ between the merge base and the head, as Gitea finds them in each, and those that call them
 * where it expands calls. Other files are read only to find such callers.
 */
export async function changedWorkflows(subject: Subject): Promise<ChangedWorkflows> {
  const [change, profile] = await Promise.all([subject.revisions.change(), subject.profile()]);
  const { workflowsDir } = subject.settings;
  const [old, current] = await Promise.all([
    findWorkflowFiles(change.base, profile, workflowsDir),
    findWorkflowFiles(change.head, profile, workflowsDir),
  ]);
  const paths = new Set(compareFiles(old.files, current.files).map(({ path }) => path));
  let sides = await readSides(subject, change, paths);
  if (profile.expandsCalledWorkflows && workflowsIn(sides).some(({ callable }) => callable)) {
    const callers = workflowsIn(await readSides(subject, change)).filter((workflow) => calls(workflow, paths));
    sides = await readSides(subject, change, new Set([...paths, ...callers.map(({ file }) => file)]));
  }
  const { before, after } = sides;
  const hidden = current.folder === old.folder ? [] : await newlyHidden(change.head, old.files, current);
  const caveats = [
    ...missingFolder(subject.settings, current.folder ?? old.folder),
    ...(await misnamedCaveats(change.head, current.folder, change.base)),
  ];
  return { before, after: { ...after, ignored: [...after.ignored, ...hidden] }, paths, caveats };
}

/** The workflows on both sides of a change: those with these paths, or all. */
export async function readSides(subject: Subject, { base, head }: Change, paths?: ReadonlySet<string>): Promise<Sides> {
  const only = ({ path }: SnapshotFile): boolean => paths?.has(path) ?? true;
  const [before, after] = await Promise.all([
    workflowsOf(subject).at(base, { only }),
    workflowsOf(subject).at(head, { only }),
  ]);
  return { before, after };
}

function workflowsIn({ before, after }: Sides): Workflow[] {
  return [before, after].flatMap(({ workflows, ignored }) => [
    ...workflows,
    ...ignored.flatMap(({ workflow }) => workflow ?? []),
  ]);
}

function calls({ jobs }: Workflow, paths: ReadonlySet<string>): boolean {
  return jobs.some(({ called }) => called !== undefined && (paths.has(called.file) || calls(called, paths)));
}

/** The files that ran before the change made a `.gitea/workflows` folder, and that it left behind. */
async function newlyHidden(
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
