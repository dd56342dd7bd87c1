import { listTree, type Repo } from '@molecule/gates-core/gitea';
import { askGit } from '@molecule/gates-core/sources';
import { Subject } from '@molecule/gates-core/subject';

/**
 * What the server's filter sees: each path that differs between the merge base and the head. A rename gives both names,
 * and a new mode or a submodule's new commit counts too.
 */
export async function changedNames(subject: Subject): Promise<string[]> {
  const { base, head } = await subject.revisions.change();
  const { dir } = subject.settings;
  const diff = [
    'diff-tree',
    '-r',
    '-z',
    '--name-only',
    '--no-renames',
    '--ignore-submodules=none',
    base.commit,
    head.commit,
  ];
  const local = dir === undefined ? undefined : await askGit(dir, diff);
  if (local !== undefined) return local.split('\0').filter(Boolean);
  return (await differences(await subject.requireRepo(), [base.commit, head.commit], '')).sort();
}

/** Only the folders that differ are read, so the cost follows the change and not the repository. */
async function differences(repo: Repo, trees: readonly (string | undefined)[], folder: string): Promise<string[]> {
  const sides = await Promise.all(trees.map(async (id) => (id === undefined ? [] : listTree(repo, id, false))));
  const byName = sides.map((entries) => new Map(entries.map((entry) => [entry.path, entry])));
  const names = new Set(sides.flat().map(({ path }) => path));
  const found = [...names].map(async (name) => {
    const entries = byName.map((side) => side.get(name));
    const [old, now] = entries;
    if (old?.sha === now?.sha && old?.mode === now?.mode) return [];
    const folders = entries.map((entry) => (entry?.type === 'tree' ? entry.sha : undefined));
    const own = entries.some((entry) => entry && entry.type !== 'tree') ? [folder + name] : [];
    return folders.some(Boolean) ? [...own, ...(await differences(repo, folders, `${folder}${name}/`))] : own;
  });
  return (await Promise.all(found)).flat();
}
