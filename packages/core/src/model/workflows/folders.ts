export const [giteaFolder, githubFolder] = ['.gitea/workflows', '.github/workflows'] as const;

/** Where Gitea looks. The first that exists wins, even if it holds no workflow. */
export const workflowFolders: readonly string[] = [giteaFolder, githubFolder];

export function hasWorkflowSuffix(path: string): boolean {
  return path.endsWith('.yml') || path.endsWith('.yaml');
}

/** A workflow's path below its folder. */
export function workflowId(file: string, folder?: string): string {
  const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
  return file.slice(home === undefined ? 0 : home.length + 1);
}
