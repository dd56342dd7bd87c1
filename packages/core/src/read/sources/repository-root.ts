import { existsSync } from 'node:fs';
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

function foldersUpFrom(dir: string): string[] {
  return dirname(dir) === dir ? [dir] : [dir, ...foldersUpFrom(dirname(dir))];
}
