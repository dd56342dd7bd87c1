import { isDeepStrictEqual } from 'node:util';
import { UsageError } from '../../base/errors';
import { once, readOnce } from '../../base/once';
import type { JudgedVersion, Outcome } from '../../base/outcome';
import { resolveProfile, type Profile } from '../../model/profile/profile';
import { newestVersion } from '../../model/profile/releases';
import type { RunnerChoice } from '../../model/profile/runner-profile';
import type { Protection } from '../../model/protection/protection';
import { loadConfig } from '../config/config';
import { getBranch, type Branch } from '../gitea/branches';
import type { Gitea, Repo } from '../gitea/gitea';
import { getPull, type Pull } from '../gitea/pulls';
import { unlessRefused } from '../gitea/refusal';
import { getRepository } from '../gitea/repositories';
import { originBranchOf, originOf } from '../sources/remote';
import { findServer, type FoundServer } from './find-server';
import { Revisions } from './revisions';
import type { Settings } from './settings';

/** What a gate judges: a repository, its server, a protected branch, perhaps a change. Each fact is read once, on demand. */
export class Subject {
  readonly revisions: Revisions;
  private readonly parts = new Map<unknown, unknown>();

  constructor(
    readonly settings: Settings,
    private readonly knownServer?: Gitea,
  ) {
    this.revisions = new Revisions(this);
  }

  readonly origin = once(async () => (this.settings.dir ? originOf(this.settings.dir) : undefined));

  private readonly server = readOnce<FoundServer>(async () =>
    this.knownServer ? { gitea: this.knownServer } : findServer(this.settings, this.origin),
  );

  /** `undefined` offline. */
  async gitea(): Promise<Gitea | undefined> {
    return (await this.server()).gitea;
  }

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

  /** The repository's settings on the server. */
  readonly repository = once(async () => getRepository(await this.requireRepo()));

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
    if (await this.repo()) return (await this.repository()).default_branch;
    return (dir && (await originBranchOf(dir))) || 'main';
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
  readonly config = readOnce(async () => loadConfig((await this.revisions.target()) ?? (await this.revisions.files())));

  private readonly release = readOnce(async () => {
    const version = await this.findVersion();
    const { runnerVersion, runnerLabels } = this.settings;
    return { version, ...resolveProfile(version.giteaVersion, { version: runnerVersion, labels: runnerLabels }) };
  });

  /** The server's profile. It leaves out what the config says about the runners, so that it needs no config. */
  async profile(): Promise<Profile> {
    return (await this.release()).profile;
  }

  /** What the flags say about the runners, else what the config says. */
  async runnerChoice(): Promise<RunnerChoice> {
    const { value } = await this.config();
    return {
      version: this.settings.runnerVersion ?? value['runner-version'],
      labels: this.settings.runnerLabels ?? [value['runner-label'] ?? [], value['runner-labels'] ?? []].flat(),
    };
  }

  /** The profile for whatever looks at `profile.runner`. */
  readonly profileWithRunner = once(async (): Promise<Profile> => {
    const [profile, choice] = await Promise.all([this.profile(), this.runnerChoice()]);
    const withRunner = resolveProfile(profile.version, choice).profile;
    // Workflows are parsed once for each profile, so an equal one must be the same object.
    return isDeepStrictEqual(withRunner.runner, profile.runner) ? profile : withRunner;
  });

  async pedantic(): Promise<boolean> {
    return this.settings.pedantic || ((await this.config()).value.pedantic ?? false);
  }

  /** What a report says about the server and the release, as far as they were asked for. */
  account(): Pick<Outcome, 'caveats' | keyof JudgedVersion> {
    const { version, note, profile } = this.release.known() ?? {};
    const unknownVersion = note ? ({ rule: 'unknown-gitea-version', severity: 'note', message: note } as const) : [];
    const release = profile && { server: profile.title, evidence: profile.evidence };
    return { ...version, ...release, caveats: [this.server.known()?.caveat ?? [], unknownVersion].flat() };
  }

  /** This subject's one instance of a reader that only some gates need, and that the others therefore do not bundle. */
  part<Part>(Kind: new (subject: Subject) => Part): Part {
    if (!this.parts.has(Kind)) this.parts.set(Kind, new Kind(this));
    return this.parts.get(Kind) as Part;
  }

  /** Another repository of the same server, read through the API alone. */
  async sibling(repo: string, branch: string): Promise<Subject> {
    const { giteaVersion, runnerVersion, runnerLabels, pedantic, require, workflowsDir } = this.settings;
    return new Subject(
      { offline: false, repo, branch, giteaVersion, runnerVersion, runnerLabels, pedantic, require, workflowsDir },
      await this.requireGitea(),
    );
  }

  private async findVersion(): Promise<Required<Pick<JudgedVersion, 'giteaVersion' | 'giteaVersionSource'>>> {
    if (this.settings.giteaVersion) return { giteaVersion: this.settings.giteaVersion, giteaVersionSource: 'flag' };
    const gitea = await this.gitea();
    if (gitea) return { giteaVersion: await gitea.version(), giteaVersionSource: 'server' };
    const configured = (await this.config()).value['gitea-version']?.toString();
    return { giteaVersion: configured ?? newestVersion, giteaVersionSource: configured ? 'config' : 'default' };
  }
}

function needsServer(): never {
  throw new UsageError('This needs a server: name it with --server-url or GITEA_HOST, and leave out --offline.');
}
