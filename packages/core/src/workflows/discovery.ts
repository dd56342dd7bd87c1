import { compareBytes } from '../go-text';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';

const [giteaFolder, githubFolder] = ['.gitea/workflows', '.github/workflows'] as const;

/** Where Gitea looks. The first that exists wins, even if it holds no workflow. */
export const workflowFolders: readonly string[] = [giteaFolder, githubFolder];

export function hasWorkflowSuffix(path: string): boolean {
  return path.endsWith('.yml') || path.endsWith('.yaml');
}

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

/** A workflow's path below its folder. */
export function workflowId(file: string, folder?: string): string {
  const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
  return file.slice(home === undefined ? 0 : home.length + 1);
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
