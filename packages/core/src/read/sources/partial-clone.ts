import { askGit, git } from './git';

// Git before 2.39.4 does not know the first. There the second makes each fetch fail at once.
const withoutFetching = { GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none' };

/**
 * The output of `git ls-tree -l -z` for all below some paths. A clone made with `--filter` lacks files, and git would fetch
 * them one by one to tell their sizes. So those are fetched first, all at once.
 */
export async function listWithSizes(dir: string, commit: string, paths: readonly string[]): Promise<string> {
  const args = ['ls-tree', '-r', '-l', '-z', commit, '--', ...paths];
  const atHand = await git(dir, args, { env: withoutFetching }).then(String, () => undefined);
  if (atHand !== undefined && !/(^|\0)\d+ blob \w+ +BAD\t/.test(atHand)) return atHand;
  await fetchMissing(dir, commit, paths);
  return (await git(dir, args)).toString();
}

/** Does what it can. What is still missing after it is reported when it is read. */
async function fetchMissing(dir: string, commit: string, paths: readonly string[]): Promise<void> {
  const promisors = await askGit(dir, [
    'config',
    '--get-regexp',
    '^(remote\\..*\\.promisor|extensions\\.partialclone)$',
  ]);
  const [, marked, named] =
    /^remote\.(.*)\.promisor true$|^extensions\.partialclone (.*)$/m.exec(promisors ?? '') ?? [];
  const remote = marked ?? named;
  if (remote === undefined) return;
  const listing = await askGit(dir, ['ls-tree', '-r', commit, '--', ...paths]);
  const wanted = new Set(listing?.match(/(?<=^\d+ blob )\w+/gm));
  const objects = await askGit(dir, ['rev-list', '--objects', '--missing=print', `${commit}^{tree}`]);
  const missing = objects?.match(/(?<=^\?)\w+/gm)?.filter((id) => wanted.has(id)) ?? [];
  if (missing.length === 0) return;
  // As git's own fetch of a missing object does it.
  const flags = ['--no-tags', '--no-write-fetch-head', '--recurse-submodules=no', '--filter=blob:none', '--stdin'];
  const args = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', '--quiet', ...flags, '--', remote];
  await git(dir, args, { input: `${missing.join('\n')}\n` }).catch(() => undefined);
}
