import { UsageError } from '../../base/errors';
import { once } from '../../base/once';
import type { Branch } from '../gitea/branches';
import { Gitea, type Repo } from '../gitea/gitea';
import type { Pull } from '../gitea/pulls';
import { requireOpenCheckout } from '../sources/checkout';
import { folderSnapshot } from '../sources/folder-snapshot';
import type { Remote } from '../sources/remote';
import { isBareRepository } from '../sources/repository-root';
import type { Snapshot } from '../sources/snapshot';
import { findWorkflowFiles } from '../sources/workflow-files';
import { CommitReader, type CommitSnapshot } from './commit-reader';
import type { Settings } from './settings';

export interface Change {
  /** The merge base, from which the change is measured. */
  readonly base: CommitSnapshot;
  readonly head: CommitSnapshot;
  /** The tip of the branch that the change goes into. */
  readonly target: CommitSnapshot;
  /** The head's files are those of a working tree, and differ from its commit's. */
  readonly isUncommitted?: boolean;
}

/** What it takes to tell which files are meant. */
interface RevisionSource {
  readonly settings: Settings;
  origin(): Promise<Remote | undefined>;
  gitea(): Promise<Gitea | undefined>;
  repo(): Promise<Repo | undefined>;
  pull(): Promise<Pull | undefined>;
  currentPull(): Promise<Pull | undefined>;
  branch(): Promise<string>;
  serverBranch(): Promise<Branch>;
}

/** Which files a gate looks at. */
export class Revisions {
  readonly commits: CommitReader;

  constructor(private readonly subject: RevisionSource) {
    this.commits = new CommitReader(subject.settings.dir, () => subject.repo(), subject.settings.job !== undefined);
  }

  /** The tip that the change goes into; `undefined` where neither `--base` nor a pull request names a change. */
  readonly target = once(async (): Promise<CommitSnapshot | undefined> => {
    const ref = this.subject.settings.base ?? (await this.subject.pull())?.base.sha;
    return ref === undefined ? undefined : this.commits.open(ref);
  });

  /** The files under judgement: the named commit's, the event's, or the folder's. */
  readonly files = once(async (): Promise<Snapshot> => {
    const { base, job, dir } = this.subject.settings;
    const named = await this.namedHead();
    if (named !== undefined || base !== undefined) return this.commits.open(named ?? 'HEAD');
    if (job?.sha) return this.commits.open(job.sha);
    if (dir !== undefined && isBareRepository(dir)) return this.commits.open('HEAD');
    const folder = dir === undefined ? undefined : folderSnapshot(dir);
    if (folder && (await this.standsForRepo(folder))) return folder;
    return this.commits.open((await this.subject.serverBranch()).tip);
  });

  /** For a gate that judges a change. In a terminal with nothing named, it is `HEAD` against the protected branch. */
  readonly change = once(async (): Promise<Change> => {
    const { job } = this.subject.settings;
    const [head, target, known] = await Promise.all([
      this.namedHead().then((named) => this.commits.open(named ?? job?.sha ?? 'HEAD')),
      this.target().then((named) => named ?? this.branchTip()),
      this.mergeBaseOfPull(),
    ]);
    return { head, target, base: await this.commits.mergeBase(target.commit, head.commit, known) };
  });

  /** The protected branch's tip: the server's, else the checkout's. */
  async branchTip(): Promise<CommitSnapshot> {
    if (await this.subject.gitea()) return this.commits.open((await this.subject.serverBranch()).tip);
    const branch = await this.subject.branch();
    const tip = (await this.commits.openLocal(`origin/${branch}`)) ?? (await this.commits.openLocal(branch));
    if (!tip && this.subject.settings.dir) await requireOpenCheckout(this.subject.settings.dir);
    if (!tip) throw new UsageError(`There is no branch ${branch} here to compare with. Name the target with --base.`);
    return tip;
  }

  private async namedHead(): Promise<string | undefined> {
    return this.subject.settings.head ?? (await this.subject.pull())?.head.sha;
  }

  /** Up to 1.25.2 an event's merge base is from before the push, so the server's present one is preferred. */
  private async mergeBaseOfPull(): Promise<string | undefined> {
    const { base, head } = this.subject.settings;
    if (base !== undefined || head !== undefined) return undefined;
    const [pull, current] = await Promise.all([this.subject.pull(), this.subject.currentPull()]);
    return (current?.head.sha === pull?.head.sha ? current : pull)?.merge_base || undefined;
  }

  /** `--repo` can name a repository of which the folder is no checkout. */
  private async standsForRepo(folder: Snapshot): Promise<boolean> {
    const { repo, workflowsDir } = this.subject.settings;
    if (repo === undefined || !(await this.subject.gitea())) return true;
    const nameOf = (fullName: string): string | undefined => fullName.split('/')[1]?.toLowerCase();
    const origin = await this.subject.origin();
    if (origin) return nameOf(origin.repo) === nameOf(repo);
    return (await findWorkflowFiles(folder, { readsForgejoFolder: true }, workflowsDir)).folder !== undefined;
  }
}
