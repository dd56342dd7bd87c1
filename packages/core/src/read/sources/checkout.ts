import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CouldNotCheck, messageOf } from '../../base/errors';
import { askGit, canRunGit, git } from './git';
import { isBareRepository } from './repository-root';

/** The `.git` of the checkout that holds `dir`. It is found without git, which may be missing or may refuse. */
function dotGitOf(dir: string): string | undefined {
  for (let folder = resolve(dir); ; folder = dirname(folder)) {
    const dotGit = join(folder, '.git');
    if (existsSync(dotGit)) return isLinked(dotGit) || existsSync(join(dotGit, 'HEAD')) ? dotGit : undefined;
    if (dirname(folder) === folder) return undefined;
  }
}

/** In a linked work tree and in a submodule, `.git` is a file that names the real folder. */
function isLinked(dotGit: string): boolean {
  return statSync(dotGit).isFile();
}

/**
 * Throws where `dir` is in a checkout that git cannot open, such as one that another user owns. Git answers every
 * question about it with "no", which must not be taken for the truth. `otherwise` is a second remedy.
 */
export async function requireOpenCheckout(dir: string, otherwise?: string): Promise<void> {
  if (gitDirOf(dir) === undefined && !isBareRepository(dir)) return;
  try {
    await git(dir, ['rev-parse', '--git-dir']);
  } catch (error) {
    const cause = (await canRunGit(dir)) ? messageOf(error).replace(/\s+/g, ' ') : 'git cannot be run. Install git.';
    throw new CouldNotCheck(`The checkout cannot be read: ${cause}${otherwise ? ` (${otherwise})` : ''}`);
  }
}

/** `false` only where it is certain that `dir` is not the top of a clone. */
export function mayHaveOrigin(dir: string): boolean {
  const config = [join(dir, '.git', 'config'), join(dir, 'config')].find((path) => existsSync(path));
  try {
    return config ? readFileSync(config, 'utf8').includes('[remote "origin"]') : existsSync(join(dir, '.git'));
  } catch {
    return true;
  }
}

export interface IndexEntry {
  /** From `dir`, as bytes: a name need not be UTF-8. */
  readonly name: Buffer;
  /** A sparse checkout does not put it into the folder. */
  readonly isLeftOut: boolean;
}

/** The files that git tracks below `dir`, or `undefined` if that is in no checkout. */
export async function readIndex(dir: string): Promise<IndexEntry[] | undefined> {
  if (gitDirOf(dir) === undefined) return undefined;
  await requireOpenCheckout(dir);
  const rowsOf = async (...args: string[]): Promise<string[]> => [
    ...new Set((await git(dir, args)).toString('latin1').split('\0').slice(0, -1)),
  ];
  const rows = await rowsOf('ls-files', '-z', '-t');
  const index = await (rows.length === 0 ? askGit(dir, ['rev-parse', '--git-path', 'index']) : undefined);
  // `git clone --no-checkout` writes no index, and leaves every file out.
  if (index && !existsSync(resolve(dir, index)) && (await askGit(dir, ['rev-parse', '--verify', '--quiet', 'HEAD']))) {
    const names = await rowsOf('ls-tree', '-r', '-z', '--name-only', 'HEAD');
    return names.map((name) => ({ name: Buffer.from(name, 'latin1'), isLeftOut: true }));
  }
  return rows.map((row) => ({ name: Buffer.from(row.slice(2), 'latin1'), isLeftOut: row.startsWith('S') }));
}

/** The tracked files that are left out of the folder. An ordinary checkout is told without running git. */
export async function leftOutFiles(dir: string): Promise<Buffer[]> {
  const gitDir = gitDirOf(dir);
  if (gitDir === undefined) return [];
  const has = (path: string): boolean => existsSync(join(gitDir, path));
  if (has('index') && !has('info/sparse-checkout')) return [];
  return ((await readIndex(dir)) ?? []).filter(({ isLeftOut }) => isLeftOut).map(({ name }) => name);
}

function gitDirOf(dir: string): string | undefined {
  const dotGit = dotGitOf(dir);
  if (dotGit === undefined || !isLinked(dotGit)) return dotGit;
  const linked = resolve(
    dirname(dotGit),
    readFileSync(dotGit, 'utf8')
      .replace(/^gitdir: /, '')
      .trim(),
  );
  // A work tree that is mounted into a container without its repository is a plain folder there.
  return existsSync(linked) ? linked : undefined;
}
