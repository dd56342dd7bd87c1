import { oncePerKey } from '../../base/once';
import { findMergeBase, getCommit } from '../gitea/commits';
import type { Repo } from '../gitea/gitea';
import { lastHeadOf, listPullPaths, type Pull } from '../gitea/pulls';
import { unlessRefusedTwice } from '../gitea/second-look';
import { listTree } from '../gitea/trees';

/** Past this, comparing two trees is quicker than listing, since the server makes the whole diff for each page. */
const mostListedFiles = 500;

/** For each path that a commit changes, what was there at the merge base and what is there now. */
type Edits = ReadonlyMap<string, string>;

/** What one pull request changes, at its head and at the commits that people reviewed. */
export class PullChange {
  constructor(
    private readonly repo: Repo,
    private readonly pull: Pull,
  ) {}

  /** With both names of a renamed file. */
  async paths(): Promise<string[]> {
    const { repo, pull } = this;
    // The list of files follows the pull request's own ref, which misses a push made while it was closed.
    const isListCurrent = (await lastHeadOf(repo, pull)) === pull.head.sha;
    const paths = isListCurrent ? await listPullPaths(repo, pull.number, mostListedFiles) : undefined;
    return paths ?? [...(await this.editsAt(pull.head.sha)).keys()];
  }

  /** Whether the head makes the same change as that commit did; `undefined` if the server no longer has the commit. */
  async isSameAsAt(commit: string): Promise<boolean | undefined> {
    if (!commit || !(await unlessRefusedTwice([404], () => getCommit(this.repo, commit)))) return undefined;
    const [then, now] = await Promise.all([this.editsAt(commit), this.editsAt(this.pull.head.sha)]);
    return then.size === now.size && [...then].every(([path, edit]) => now.get(path) === edit);
  }

  private readonly editsAt = oncePerKey(async (commit: string): Promise<Edits> => {
    const { merged, merge_base: mergeBase, base } = this.pull;
    const start = await findMergeBase(this.repo, merged ? mergeBase : base.sha, commit);
    const [before, after] = await Promise.all([this.filesAt(start), this.filesAt(commit)]);
    const paths = [...new Set([...before.keys(), ...after.keys()])];
    const changed = paths.filter((path) => before.get(path) !== after.get(path));
    return new Map(changed.map((path) => [path, [before.get(path), after.get(path)].join()]));
  });

  /** A changed mode, and a submodule's new commit, are changes too. */
  private readonly filesAt = oncePerKey(async (commit: string): Promise<ReadonlyMap<string, string>> => {
    const entries = (await listTree(this.repo, commit, true)).filter(({ type }) => type !== 'tree');
    return new Map(entries.map(({ path, mode, sha }) => [path, `${mode} ${sha}`]));
  });
}
