import * as v from 'valibot';
import type { Repo } from './gitea';
import { pullShape, type Pull } from './pulls';

export interface FileToCommit {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The id of the content that it replaces. The server refuses the commit if the file has changed since. */
  readonly replaces?: string;
}

/** Makes the branch and its one commit together. The server refuses if the branch exists. */
export async function commitToNewBranch(
  repo: Repo,
  { from, branch, message, files }: { from: string; branch: string; message: string; files: readonly FileToCommit[] },
): Promise<void> {
  const operations = files.map(({ path, bytes, replaces }) => ({
    operation: replaces ? 'update' : 'create',
    path,
    content: Buffer.from(bytes).toString('base64'),
    sha: replaces,
  }));
  const body = { branch: from, new_branch: branch, message, files: operations };
  await repo.api.write('POST', ['contents'], body, v.object({ commit: v.object({ sha: v.string() }) }));
}

/** Refused with 409 while the two branches have an open pull request. Two requests at once can both pass. */
export function createPull(
  repo: Repo,
  pull: { base: string; head: string; title: string; body: string },
): Promise<Pull> {
  return repo.api.write('POST', ['pulls'], pull, pullShape);
}
