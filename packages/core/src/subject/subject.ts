import { loadConfig } from '../config/config';
import { UsageError } from '../errors';
import { getBranch, type Branch } from '../gitea/branches';
import type { Gitea, Repo } from '../gitea/gitea';
import { getPull, type Pull } from '../gitea/pulls';
import { unlessRefused } from '../gitea/refusal';
import { getRepository } from '../gitea/repositories';
import { once } from '../once';
import { newestVersion, resolveProfile, type Profile } from '../profile';
import type { Protection } from '../protection/protection';
import type { Finding } from '../report/finding';
import type { Report } from '../report/report';
import { askGit } from '../sources/git';
import { originOf } from '../sources/remote';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';
import { loadWorkflows } from '../workflows/load-workflows';
import type { WorkflowSet } from '../workflows/workflow';
import { readDisabledWorkflows } from './disabled-workflows';
import { findServer } from './find-server';
import { openRepository } from './open-repository';
import { Revisions } from './revisions';
import type { Settings } from './settings';

/** What a gate judges: a repository, its server, a protected branch, perhaps a change. Each fact is read once, on demand. */
export class Subject {
  /** What the user should know about how the subject was read. The report shows them. */
  readonly notes: Finding[] = [];
  readonly revisions: Revisions;
  judgedVersion?: Pick<Report, 'giteaVersion' | 'giteaVersionSource'>;

  constructor(
    readonly settings: Settings,
    private readonly knownServer?: Gitea,
  ) {
    this.revisions = new Revisions(this);
  }

  readonly origin = once(async () => (this.settings.dir ? originOf(this.settings.dir) : undefined));

  /** `undefined` offline. */
  readonly gitea = once(async (): Promise<Gitea | undefined> => {
    if (this.knownServer) return this.knownServer;
    const { gitea, note } = await findServer(this.settings, this.origin);
    if (note) this.notes.push(note);
    return gitea;
  });

  /** `undefined` offline. */
  readonly repo = once(async (): Promise<Repo | undefined> => {
    const gitea = await this.gitea();
    if (!gitea) return undefined;
    const name = this.settings.repo ?? (await this.origin())?.repo;
    if (!name) throw new UsageError('Which repository? Name it with --repo owner/name or REPO.');
    return gitea.repo(name);
  });

  /** For a gate that cannot work offline. */
  async requireGitea(): Promise<Gitea> {
    return (await this.gitea()) ?? needsServer();
  }

  async requireRepo(): Promise<Repo> {
    return (await this.repo()) ?? needsServer();
  }

  /** The named pull request, or the event's as it stood at the event. */
  readonly pull = once(async (): Promise<Pull | undefined> => {
    const { job } = this.settings;
    const number = this.settings.pull ?? job?.pullNumber;
    if (number === undefined) return undefined;
    if (job?.pull?.number === number) return job.pull;
    return getPull(await this.requireRepo(), number);
  });

  /** The pull request as it stands now. From 1.26 a fork's job may not read it, and gets the event's. */
  readonly currentPull = once(async (): Promise<Pull | undefined> => {
    const [pull, repo] = await Promise.all([this.pull(), this.repo()]);
    if (!pull || !repo || pull !== this.settings.job?.pull) return pull;
    return (await unlessRefused([403, 404], getPull(repo, pull.number))) ?? pull;
  });

  /** The protected branch's name. */
  readonly branch = once(async (): Promise<string> => {
    const { branch, fallbackBranch } = this.settings;
    return branch ?? (await this.pull())?.base.ref ?? fallbackBranch ?? this.defaultBranch();
  });

  readonly defaultBranch = once(async (): Promise<string> => {
    const { job, dir } = this.settings;
    if (job?.defaultBranch) return job.defaultBranch;
    const repo = await this.repo();
    if (repo) return (await getRepository(repo)).default_branch;
    const head = dir && (await askGit(dir, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']));
    return head?.replace('refs/remotes/origin/', '') || 'main';
  });

  /** The protected branch as the server has it. */
  readonly serverBranch = once(async (): Promise<Branch> => getBranch(await this.requireRepo(), await this.branch()));

  /** `undefined` when nothing tells: offline, with no patterns in the flags or the config. */
  readonly protection = once(async (): Promise<Protection | undefined> => {
    const { require } = this.settings;
    if (require.length === 0 && (await this.gitea())) return (await this.serverBranch()).protection;
    const patterns = require.length > 0 ? require : (await this.config()).value.required;
    return patterns && { protected: true, checksEnabled: true, patterns };
  });

  /** From the target branch where there is a change, so that the change cannot loosen the rules it is judged by. */
  readonly config = once(async () => loadConfig((await this.revisions.target()) ?? (await this.revisions.files())));

  readonly profile = once(async (): Promise<Profile> => {
    this.judgedVersion = await this.findVersion();
    const { profile, note } = resolveProfile(this.judgedVersion.giteaVersion ?? newestVersion);
    if (note) this.notes.push({ rule: 'unknown-gitea-version', severity: 'note', message: note });
    return profile;
  });

  /** Their ids. Where the server cannot tell, a note says so. */
  readonly disabledWorkflows = once(async (): Promise<readonly string[]> => {
    const repo = await this.repo();
    const { ids, note } = repo ? await readDisabledWorkflows(repo, this.settings.job?.pull) : { ids: [] };
    if (note) this.notes.push(note);
    return ids;
  });

  async workflows(
    snapshot: Snapshot,
    { only, profile }: { only?: (file: SnapshotFile) => boolean; profile?: Profile } = {},
  ): Promise<WorkflowSet> {
    const gitea = await this.gitea();
    return loadWorkflows(snapshot, profile ?? (await this.profile()), {
      folder: this.settings.workflowsDir,
      only,
      serverUrl: gitea?.url,
      openRepository: gitea && ((name, ref) => openRepository(gitea, name, ref)),
    });
  }

  /** Another repository of the same server, read through the API alone. */
  async sibling(repo: string, branch: string): Promise<Subject> {
    const { giteaVersion, require, workflowsDir } = this.settings;
    return new Subject(
      { offline: false, repo, branch, giteaVersion, require, workflowsDir },
      await this.requireGitea(),
    );
  }

  private async findVersion(): Promise<NonNullable<Subject['judgedVersion']>> {
    if (this.settings.giteaVersion) return { giteaVersion: this.settings.giteaVersion, giteaVersionSource: 'flag' };
    const gitea = await this.gitea();
    if (gitea) return { giteaVersion: await gitea.version(), giteaVersionSource: 'server' };
    const configured = (await this.config()).value['gitea-version'];
    return { giteaVersion: configured ?? newestVersion, giteaVersionSource: configured ? 'config' : 'default' };
  }
}

function needsServer(): never {
  throw new UsageError('This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.');
}
