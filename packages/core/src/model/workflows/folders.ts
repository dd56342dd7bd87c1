import type { Profile } from '../profile/profile';

const [forgejoFolder, giteaFolder, githubFolder] = ['.forgejo/workflows', '.gitea/workflows', '.github/workflows'];

/** Every folder that some server reads. */
export const workflowFolders: readonly string[] = [forgejoFolder, giteaFolder, githubFolder];

export type FolderFacts = Pick<Profile, 'readsForgejoFolder'>;

/** Where a server looks. The first that exists wins, even if it holds no workflow. */
export function foldersReadBy({ readsForgejoFolder }: FolderFacts): readonly [string, ...string[]] {
  return readsForgejoFolder ? [forgejoFolder, giteaFolder, githubFolder] : [giteaFolder, githubFolder];
}

/** The usual folders that a server leaves unread, given the one that it found. Gitea never reads Forgejo's. */
export function foldersHiddenBy(found: string | undefined): string[] {
  if (found === undefined || found === githubFolder) return [forgejoFolder];
  return workflowFolders.includes(found) ? workflowFolders.filter((folder) => folder !== found) : [];
}

/** Why no server finds a file that looks like a workflow, or like the folder of the workflows. */
export function misnamingOf(
  file: string,
  found: string | undefined,
): { reason: string; fix: string; isLink?: true } | undefined {
  if (workflowFolders.some((folder) => `${folder}/`.startsWith(`${file}/`))) {
    const reason = 'it is a symbolic link or a file, and the server follows no link to a folder';
    return { reason, fix: 'put a real folder in its place', isLink: true };
  }
  const [suffix] = /\.ya?ml\s*$/i.exec(file) ?? [];
  if (suffix === undefined) return undefined;
  const renamed = file.slice(0, -suffix.length) + suffix.trim().toLowerCase();
  if (found !== undefined && (found === '' || file.startsWith(`${found}/`))) {
    const reason = 'its name must end in `.yml` or `.yaml`, in lower case';
    return renamed === file ? undefined : { reason, fix: `rename the file to \`${renamed}\`` };
  }
  const [written, top] = /^(\.\w+)\/workflows?(?=\/)/i.exec(file) ?? [];
  if (written === undefined || workflowFolders.includes(written)) return undefined;
  const meant = `${top}/workflows`;
  const fix = `move the file to \`${found ?? meant}${renamed.slice(written.length)}\``;
  return { reason: `its folder is \`${written}\`, and not \`${meant}\``, fix };
}

/** Why a misnamed file, or one in those folders, never runs, and what to do about it. */
export function whyHidden(file: string, found: string | undefined): { reason: string; fix: string } {
  const misnaming = misnamingOf(file, found);
  if (misnaming) return { reason: misnaming.reason, fix: misnaming.fix };
  if (!file.startsWith(`${forgejoFolder}/`)) {
    const meantFor = file.startsWith(`${giteaFolder}/`) ? 'Gitea' : 'GitHub';
    return {
      reason: `${found} exists`,
      fix: `move the file to ${found}, or waive this finding if the file is for ${meantFor}`,
    };
  }
  return {
    reason: `only Forgejo reads ${forgejoFolder}`,
    fix: `move the file to ${found ?? giteaFolder}; if your server is Forgejo, name its release, as in --gitea-version 15.0.1`,
  };
}

export function hasWorkflowSuffix(path: string): boolean {
  return path.endsWith('.yml') || path.endsWith('.yaml');
}

/** A workflow's path below its folder. */
export function workflowId(file: string, folder?: string): string {
  const home = [folder ?? [], workflowFolders].flat().find((candidate) => file.startsWith(`${candidate}/`));
  return file.slice(home === undefined ? 0 : home.length + 1);
}
