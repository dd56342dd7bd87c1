import { compareBytes } from '../../model/go-text';
import { foldersHiddenBy, foldersReadBy, hasWorkflowSuffix, type FolderFacts } from '../../model/workflows/folders';
import { findMisnamedWorkflows } from './misnamed-workflows';
import type { Snapshot, SnapshotFile } from './snapshot';

/** The workflow files that a server reads, in its order. No content is read. */
export async function findWorkflowFiles(
  snapshot: Snapshot,
  profile: FolderFacts,
  folder?: string,
): Promise<{ folder?: string; files: SnapshotFile[] }> {
  for (const candidate of folder === undefined ? foldersReadBy(profile) : [tidyFolder(folder)]) {
    const files = await snapshot.list(candidate);
    if (files) return { folder: candidate, files: workflowsAmong(files) };
  }
  return { files: [] };
}

/**
 * The files that never run: misnamed ones, and those in the other usual folders. `folder` is the one that the server
 * reads, as `findWorkflowFiles` gave it.
 */
export async function findHiddenWorkflowFiles(snapshot: Snapshot, folder: string | undefined): Promise<SnapshotFile[]> {
  const lists = await Promise.all(foldersHiddenBy(folder).map((hidden) => snapshot.list(hidden)));
  return [...workflowsAmong(lists.flatMap((files) => files ?? [])), ...(await findMisnamedWorkflows(snapshot, folder))];
}

function workflowsAmong(files: readonly SnapshotFile[]): SnapshotFile[] {
  return files.filter(({ path }) => hasWorkflowSuffix(path)).sort((left, right) => compareBytes(left.path, right.path));
}

function tidyFolder(folder: string): string {
  return folder
    .split(/[/\\]/)
    .filter((part) => part !== '' && part !== '.')
    .join('/');
}
