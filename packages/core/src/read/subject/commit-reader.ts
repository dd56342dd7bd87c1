import { CouldNotCheck, messageOf, UsageError } from '../../base/errors';
import { once, oncePerKey } from '../../base/once';
import { findMergeBase, getCommit } from '../gitea/commits';
import type { Repo } from '../gitea/gitea';
import { apiSnapshots } from '../sources/api-snapshot';
import { requireOpenCheckout } from '../sources/checkout';
import { askGit, canRunGit, git, resolveCommit } from '../sources/git';
import { gitSnapshot } from '../sources/git-snapshot';
import type { Snapshot } from '../sources/snapshot';

export type CommitSnapshot = Snapshot & { readonly commit: string };

const fullId = /^([0-9a-f]{40}|[0-9a-f]{64})$/;

/** Reads commits from the checkout where it holds them, else through the API. */
export class CommitReader {
  private readonly local = oncePerKey(async (ref: string) => (this.dir ? resolveCommit(this.dir, ref) : undefined));
  private readonly fromGit = oncePerKey((commit: string) => ({ ...gitSnapshot(this.dir ?? '.', commit), commit }));
  private readonly fromApi = once(async () => {
    const repo = await this.repo();
    return repo && { repo, open: apiSnapshots(repo) };
  });

  constructor(
    private readonly dir: string | undefined,
    private readonly repo: () => Promise<Repo | undefined>,
    private readonly isInJob = false,
  ) {}

  readonly open = oncePerKey(async (ref: string): Promise<CommitSnapshot> => {
    const local = await this.openLocal(ref);
    if (local) return local;
    const api = await this.fromApi();
    // The server's `HEAD` is its default branch, and its `topic` may lack commits that are here.
    const meansCheckout = !fullId.test(ref) && (/^(HEAD\b|@)/.test(ref) || !this.isInJob);
    if (this.dir && (!api || meansCheckout)) await requireOpenCheckout(this.dir);
    if (!api || ref.startsWith('-')) throw await this.whyNotLocal(ref);
    const commit = fullId.test(ref) ? ref : (await getCommit(api.repo, ref.replace(/^origin\//, ''))).sha;
    return { ...api.open(commit), commit };
  });

  /** A branch as the checkout knows it: a fresh clone has only `origin/<name>`. */
  async openLocal(ref: string): Promise<CommitSnapshot | undefined> {
    const commit = (await this.local(ref)) ?? (fullId.test(ref) ? undefined : await this.local(`origin/${ref}`));
    return commit === undefined ? undefined : this.fromGit(commit);
  }

  /** `known` is the server's answer, for where the checkout cannot tell. */
  async mergeBase(base: string, head: string, known?: string): Promise<CommitSnapshot> {
    const local = this.dir && (await askGit(this.dir, ['merge-base', base, head]));
    // In a shallow checkout git may find an older common commit than the true one.
    if (local && !(known && known !== local && (await this.isShallow()))) return this.fromGit(local);
    if (known) return this.open(known);
    const api = await this.fromApi();
    if (api) return this.open(await findMergeBase(api.repo, base, head));
    throw new CouldNotCheck(
      `The checkout shows no common ancestor of ${base} and ${head}. Fetch its whole history, or name a server.`,
    );
  }

  async message({ commit }: CommitSnapshot): Promise<string> {
    const local = this.dir && (await askGit(this.dir, ['log', '-1', '--format=%B', commit, '--']));
    const api = local === undefined ? await this.fromApi() : undefined;
    return api ? (await getCommit(api.repo, commit)).message : (local ?? '');
  }

  private async whyNotLocal(ref: string): Promise<Error> {
    const dir = this.dir ?? '.';
    const otherwise = 'or name a server to read it from.';
    if (!(await canRunGit(dir))) {
      return new CouldNotCheck(`"${ref}" cannot be read, since git cannot be run. Install git, ${otherwise}`);
    }
    try {
      await git(dir, ['rev-parse', '--git-dir']);
    } catch (error) {
      return new UsageError(`"${ref}" cannot be read. Name a git checkout, ${otherwise}\n${messageOf(error)}`);
    }
    return new UsageError(`"${ref}" is not a commit in ${dir}. Check the name, fetch it, ${otherwise}`);
  }

  private async isShallow(): Promise<boolean> {
    return (await askGit(this.dir ?? '.', ['rev-parse', '--is-shallow-repository'])) === 'true';
  }
}
