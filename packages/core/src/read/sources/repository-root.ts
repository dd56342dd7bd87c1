import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

const marksOfRoot = ['.git', '.forgejo', '.gitea', '.github'];

/**
 * The root for a command that is started in `dir`: inside a checkout, the nearest folder that looks like one.
 * A gate that read a sub-folder as it is would find no workflow, and pass.
 */
export function repositoryRoot(dir: string, workflowsDir?: string): string {
  const upward = foldersUpFrom(dir);
  if (isBareRepository(dir) || !upward.some((folder) => existsSync(join(folder, '.git')))) return dir;
  const marks = workflowsDir ? [...marksOfRoot, workflowsDir] : marksOfRoot;
  return upward.find((folder) => marks.some((mark) => existsSync(join(folder, mark)))) ?? dir;
}

export function isBareRepository(dir: string): boolean {
  return ['HEAD', 'objects', 'refs'].every((name) => existsSync(join(dir, name)));
}

/** `false` only where git is sure to find no repository, so that a job without a checkout need not start it. */
export function mayBeInRepository(dir: string): boolean {
  if (process.env.GIT_DIR || !existsSync(dir)) return true;
  return foldersUpFrom(realpathSync(dir)).some(
    (folder) => existsSync(join(folder, '.git')) || isBareRepository(folder),
  );
}

function foldersUpFrom(dir: string): string[] {
  return dirname(dir) === dir ? [dir] : [dir, ...foldersUpFrom(dirname(dir))];
}
