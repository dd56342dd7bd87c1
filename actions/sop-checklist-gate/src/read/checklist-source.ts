import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { posix, resolve } from 'node:path';
import { messageOf, oncePerKey, UsageError } from '@molecule/gates-core/base';
import { getBranch, type Repo } from '@molecule/gates-core/gitea';
import { NoRules } from '@molecule/gates-core/own-status';
import { apiSnapshots } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { parseChecklist, type Checklist } from '../checklist';

export const defaultChecklistPath = '.gitea/sop-checklist-config.yaml';

/** A path is looked for in `dir`, then from the current folder. */
export async function localChecklist(path: string, dir = '.'): Promise<Checklist> {
  const bytes = await readFile(existsSync(resolve(dir, path)) ? resolve(dir, path) : path).catch((error: unknown) => {
    throw new UsageError(`The config ${path} cannot be read (${messageOf(error)}). Name a local file with --config.`);
  });
  return parseChecklist(path, bytes);
}

/** The checklist at the tip of each branch, which a pull request into that branch cannot loosen. */
export function branchChecklists(repo: Repo, path = defaultChecklistPath): (branch: string) => Promise<Checklist> {
  const snapshotAt = apiSnapshots(repo);
  const normalPath = posix.join('.', path);
  return oncePerKey(async (branch: string) => {
    const file = await snapshotAt((await getBranch(repo, branch)).tip).find(normalPath);
    if (!file) {
      throw new NoRules(
        `There is no ${normalPath} on ${branch}. The checklist is read from the target branch: commit it there.`,
      );
    }
    return parseChecklist(normalPath, await file.read());
  });
}

/** Without a pull request: the named file, else the folder's, else that of the server's protected branch. */
export async function nearestChecklist(subject: Subject, path: string | undefined): Promise<Checklist> {
  const { dir = '.' } = subject.settings;
  const repo = path !== undefined || existsSync(resolve(dir, defaultChecklistPath)) ? undefined : await subject.repo();
  return repo ? branchChecklists(repo)(await subject.branch()) : localChecklist(path ?? defaultChecklistPath, dir);
}
