import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { git } from '@molecule/gates-core/sources';
import type { Checkout } from './checkout';
import type { NamedPath } from './named-paths';

export interface Difference {
  /** From the root of the repository. */
  readonly path: string;
  readonly change: 'new' | 'deleted' | 'changed';
  /** Git's patch, for the first few files. */
  readonly patch?: string;
  /** Git ignores the file, so `git add` takes it only with `--force`. */
  readonly isIgnored: boolean;
}

export interface Comparison {
  readonly fileCount: number;
  readonly differences: readonly Difference[];
  /** The entries that name no file, committed or generated. */
  readonly emptyEntries: readonly string[];
  /** Left out by a sparse checkout, and not written by the command. They may be outdated, or the command may not generate them. */
  readonly unseen: readonly string[];
}

/** Input and output are bytes, one a character, since a file's name need not be UTF-8. */
type Git = (args: readonly string[], input?: string) => Promise<string>;

const mostPatches = 20;
const withoutSparseness = ['-c', 'core.sparseCheckout=false', '-c', 'index.sparse=false'];
const changes: Readonly<Record<string, Difference['change']>> = { A: 'new', D: 'deleted' };

/**
 * Stages the named files in an index of its own, so that git's filters and line-ending rules apply as they would to
 * a commit, and the user's index stays as it is.
 */
export async function compareWithCommit(
  { root, commit, leftOut }: Checkout,
  named: readonly NamedPath[],
): Promise<Comparison> {
  const scratch = await mkdtemp(join(tmpdir(), 'gates-index-'));
  const env = { GIT_INDEX_FILE: join(scratch, 'index'), GIT_LITERAL_PATHSPECS: '0' };
  try {
    const atRoot: Git = async (args, input = '') =>
      (await git(root, [...withoutSparseness, ...args], { env, input: Buffer.from(input, 'latin1') })).toString(
        'latin1',
      );
    return await compare(atRoot, commit, named, leftOut);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function compare(
  atRoot: Git,
  commit: string,
  named: readonly NamedPath[],
  leftOut: ReadonlySet<string>,
): Promise<Comparison> {
  await atRoot(['read-tree', commit]);
  const ignoredByPath = new Map<string, boolean>();
  const emptyEntries: string[] = [];
  for (const one of named) {
    const { paths, areIgnored } = await filesNamedBy(one, atRoot);
    if (paths.length === 0) emptyEntries.push(one.entry);
    for (const path of paths) ignoredByPath.set(path, areIgnored);
  }
  // In order, so that a file which became a folder is removed before what is now in it is added.
  const listing = [...ignoredByPath.keys()]
    .sort()
    .map((path) => `${path}\0`)
    .join('');
  await atRoot(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], listing);

  const statuses = await atRoot(['diff-index', '--cached', '--name-status', '-z', commit, '--']);
  const differences: Difference[] = [];
  const unseen: string[] = [];
  for (const [, status = '', name = ''] of statuses.matchAll(/(\w)\0([^\0]+)\0/g)) {
    const path = asText(name);
    if (status === 'D' && leftOut.has(path)) {
      unseen.push(path);
      continue;
    }
    // A name that is not UTF-8 cannot be given to git as an argument.
    const showsPatch = differences.length < mostPatches && !path.includes('\ufffd');
    differences.push({
      path,
      change: changes[status] ?? 'changed',
      patch: showsPatch
        ? asText(await atRoot(['diff-index', '--cached', '-p', commit, '--', `:(literal)${path}`]))
        : undefined,
      isIgnored: ignoredByPath.get(name) ?? false,
    });
  }
  return { fileCount: ignoredByPath.size - unseen.length, differences, emptyEntries, unseen };
}

/**
 * Untracked files that git ignores are a generator's temporary files, such as caches. But where an entry names nothing else,
 * as with a `dist` that is ignored and committed by force, they are what it means.
 */
async function filesNamedBy({ start, names }: NamedPath, run: Git): Promise<{ paths: string[]; areIgnored: boolean }> {
  const list = async (...options: string[]): Promise<string[]> =>
    (await run(['ls-files', '-z', '--exclude-standard', ...options, '--', `:(literal)${start}`]))
      .split('\0')
      .filter((name) => name !== '' && names(asText(name)));
  const [visible, forced] = await Promise.all([list('--cached', '--others'), list('--cached', '--ignored')]);
  if (visible.length > forced.length) return { paths: visible, areIgnored: false };
  return { paths: [...visible, ...(await list('--others', '--ignored'))], areIgnored: true };
}

function asText(bytes: string): string {
  return Buffer.from(bytes, 'latin1').toString();
}
