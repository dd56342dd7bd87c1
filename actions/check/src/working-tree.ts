import { createHash } from 'node:crypto';
import { once } from '@molecule/gates-core/base';
import type { Gitea } from '@molecule/gates-core/gitea';
import {
  askGit,
  filesBelow,
  folderSnapshot,
  git,
  isBareRepository,
  requireOpenCheckout,
  type Snapshot,
  type SnapshotFile,
} from '@molecule/gates-core/sources';
import { Revisions, Subject, type Change, type Settings } from '@molecule/gates-core/subject';

type Commit = Change['head'];

interface Checkout {
  readonly dir: string;
  readonly head: Commit;
  readonly withUntracked: boolean;
}

/** A larger file gets no id, which only costs the notice that it was moved. */
const mostHashedBytes = 16 * 2 ** 20;

/** In a terminal, where no commit is named, the change is the working tree against the target. */
export async function withWorkingTree(subject: Subject, withUntracked: boolean): Promise<Subject> {
  const { settings, revisions } = subject;
  const { dir, job, base } = settings;
  if (job || dir === undefined || (settings.head ?? settings.pull) !== undefined || isBareRepository(dir))
    return subject;
  // `--repo` can name a repository of which the folder is no checkout.
  if (base === undefined && (await revisions.files()).commit !== undefined) return subject;
  const head = await revisions.commits.openLocal('HEAD');
  if (head) return new WorkingTreeSubject(settings, await subject.gitea(), { dir, head, withUntracked });
  if (base === undefined) await requireOpenCheckout(dir);
  return subject;
}

class WorkingTreeSubject extends Subject {
  override readonly revisions: Revisions;

  constructor(settings: Settings, gitea: Gitea | undefined, checkout: Checkout) {
    super({ ...settings, offline: gitea === undefined }, gitea);
    this.revisions = new WorkingTreeRevisions(this, checkout);
  }
}

class WorkingTreeRevisions extends Revisions {
  constructor(
    private readonly owner: Subject,
    private readonly checkout: Checkout,
  ) {
    super(owner);
  }

  /** Commits that are not pushed yet can be compared only with a commit that the checkout has. */
  override readonly target = once(async (): Promise<Commit> => {
    const { base } = this.owner.settings;
    if (base !== undefined) return this.commits.open(base);
    const tip = await this.branchTip();
    const branch = await this.owner.branch();
    for (const ref of [tip.commit, `origin/${branch}`, branch]) {
      const local = await this.commits.openLocal(ref);
      if (local) return local;
    }
    return tip;
  });

  override readonly files = once(async (): Promise<Snapshot> => (await this.change()).head);

  override readonly change = once(async (): Promise<Change> => {
    const { dir, head } = this.checkout;
    const [target, edited] = await Promise.all([this.target(), editedPaths(this.checkout)]);
    // In the middle of a merge, the files already hold what the other side brought.
    const merging = await askGit(dir, ['merge-base', target.commit, head.commit, 'MERGE_HEAD']);
    const base = await (merging ? this.commits.open(merging) : this.commits.mergeBase(target.commit, head.commit));
    if (edited.size === 0) return { base, target, head };
    return { base, target, head: await withEdits(this.checkout, edited), isUncommitted: true };
  });
}

async function editedPaths({ dir, withUntracked }: Checkout): Promise<Set<string>> {
  const names = async (...args: string[]): Promise<string[]> =>
    (await git(dir, args, { env: { GIT_OPTIONAL_LOCKS: '0' } })).toString().split('\0').slice(0, -1);
  const lists = await Promise.all([
    names('diff', '--name-only', '--no-renames', '--relative', '--ignore-submodules', '-z', 'HEAD', '--'),
    withUntracked ? names('ls-files', '--others', '--exclude-standard', '-z') : [],
  ]);
  return new Set(lists.flat());
}

/** The commit's files, with these paths as they are in the folder. */
async function withEdits({ dir, head }: Checkout, paths: ReadonlySet<string>): Promise<Commit> {
  const folder = folderSnapshot(dir);
  const edited: SnapshotFile[] = [];
  for (const path of paths) {
    const file = await folder.find(path);
    if (file) edited.push(file.size > mostHashedBytes ? file : { ...file, id: blobId(await file.read(), head.commit) });
  }
  return {
    origin: 'the working tree',
    commit: head.commit,
    async list(below) {
      const kept = ((await head.list(below)) ?? []).filter(({ path }) => !paths.has(path));
      return filesBelow(
        below,
        [...kept, ...edited].sort((a, b) => (a.path < b.path ? -1 : 1)),
      );
    },
    find: async (path) => (paths.has(path) ? edited.find((file) => file.path === path) : head.find(path)),
  };
}

function blobId(content: Uint8Array, commit: string): string {
  const hash = createHash(commit.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${content.length}\0`).update(content).digest('hex');
}
