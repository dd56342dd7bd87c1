import { compareBytes } from '../../model/go-text';
import { giteaFolder, githubFolder, hasWorkflowSuffix, workflowFolders } from '../../model/workflows/folders';
import type { Snapshot, SnapshotFile } from './snapshot';

/** The workflow files that Gitea reads, in its order. No content is read. */
export async function findWorkflowFiles(
  snapshot: Snapshot,
  folder?: string,
): Promise<{ folder?: string; files: SnapshotFile[] }> {
  for (const candidate of folder === undefined ? workflowFolders : [tidyFolder(folder)]) {
    const files = await snapshot.list(candidate);
    if (files) return { folder: candidate, files: workflowsAmong(files) };
  }
  return { files: [] };
}

/** The files in `.github/workflows` that never run because Gitea reads `folder`, as `findWorkflowFiles` gave it. */
export async function findHiddenWorkflowFiles(snapshot: Snapshot, folder: string | undefined): Promise<SnapshotFile[]> {
  return folder === giteaFolder ? workflowsAmong((await snapshot.list(githubFolder)) ?? []) : [];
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
