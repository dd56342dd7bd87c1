import type { Files, Json } from '../recordings';
import type { CommitOptions, TempRepo } from '../temp-repo';
import { ADMIN, sameName } from './accounts';
import { GitStore } from './git-store';
import type { FakeGitea } from './gitea';
import { FakeIssue, type IssueOptions } from './issue';
import { FakeJob, type JobOptions } from './job';
import { FakePull, type PullOptions } from './pull';

export type Access = 'none' | 'read' | 'write' | 'admin';

export interface RepoOptions {
  /** True unless given. */
  private?: boolean;
  defaultBranch?: string;
  /** The first commit of the default branch. */
  files?: Files;
  archived?: boolean;
  /** False switches Actions off. */
  actions?: boolean;
}

export interface FakeStatus {
  /** Counts from 1 on each commit. */
  id: number;
  context: string;
  state: string;
  description: string;
  target_url: string;
  /** Null for Actions and for the job's token. */
  creator: string | null;
  created: number;
}

export interface FakeRule {
  name: string;
  patterns: string[];
  enabled: boolean;
  approvals: number;
  /** Further fields, by their names in the API. */
  settings?: Json;
}

export interface FakeTag {
  name: string;
  /** The commit. */
  sha: string;
  message?: string;
  /** Gitea's database does not find it, as after two requests that met. The API can then never delete it. */
  onlyInGit?: boolean;
}

export class FakeRepo {
  readonly id: number;
  readonly owner: string;
  readonly name: string;
  readonly defaultBranch: string;
  readonly git = new GitStore();
  readonly branches = new Map<string, string>();
  /** Oldest first. */
  readonly tags = new Map<string, FakeTag>();
  /** By the name of the tag. */
  readonly releases = new Map<string, { title: string; draft: boolean }>();
  /** The names of the tags that nobody may write. */
  readonly protectedTags = new Set<string>();
  hasPullRequests = true;
  /** Where its issues are kept. */
  tracker: 'built-in' | 'external' | 'none' = 'built-in';
  readonly rules: FakeRule[] = [];
  /** Pull requests too. */
  readonly issues: FakeIssue[] = [];
  readonly jobs: FakeJob[] = [];
  readonly labels = new Map<string, number>();
  /** By file name. */
  readonly disabledWorkflows = new Set<string>();
  /** By login. Whoever is not listed may write. */
  readonly access = new Map<string, Access>();
  private readonly statusesBySha = new Map<string, FakeStatus[]>();

  constructor(
    readonly gitea: FakeGitea,
    readonly fullName: string,
    readonly options: RepoOptions,
  ) {
    [this.owner = '', this.name = ''] = fullName.split('/');
    this.id = gitea.nextId('repo');
    this.defaultBranch = options.defaultBranch ?? 'main';
    if (options.files) this.commit(options.files);
  }

  get private(): boolean {
    return this.options.private ?? true;
  }

  get pulls(): FakePull[] {
    return this.issues.filter((issue) => issue instanceof FakePull);
  }

  /** The token of a job in this repository. */
  jobToken({ fork = false } = {}): string {
    return this.gitea.jobToken(this, fork);
  }

  /** The variables that point the CLI at this repository, by default with the job's token. */
  env(token = this.jobToken()): Record<string, string> {
    return { GITEA_HOST: this.gitea.url, REPO: this.fullName, GITEA_TOKEN: token };
  }

  /** The commit of a branch, a tag, `refs/pull/N/head` or a full id. */
  resolve(ref: string): string | undefined {
    const name = ref.replace(/^refs\/(heads|tags)\//, '');
    const pull = this.pulls.find(({ number }) => ref === `refs/pull/${number}/head`);
    return this.branches.get(name) ?? this.tags.get(name)?.sha ?? pull?.sha ?? (this.git.get('commit', ref) && ref);
  }

  sha(ref = this.defaultBranch): string {
    const sha = this.resolve(ref);
    if (sha === undefined) throw new Error(`${this.fullName} has no ${ref}`);
    return sha;
  }

  /** Commits on the branch, by default the default branch, at which a new one also starts. */
  commit(files: Files, options: CommitOptions = {}): string {
    const { message = 'change', branch = this.defaultBranch, from = this.defaultBranch } = options;
    const parent = this.branches.get(branch) ?? this.resolve(from);
    const sha = this.git.createCommit(files, parent ? [parent] : [], message, this.gitea.clock.tick());
    this.setBranch(branch, sha);
    return sha;
  }

  /** Creates or moves the branch, and with it the head of its open pull request. */
  setBranch(branch: string, ref: string): void {
    const sha = this.sha(ref);
    this.branches.set(branch, sha);
    for (const pull of this.pulls) if (pull.head === branch && !pull.fork && pull.state === 'open') pull.moveTo(sha);
  }

  /** Takes over the commits, branches and tags of a real repository, as a push of everything would. */
  mirror(source: TempRepo): void {
    this.git.copyFrom(source);
    const refs = source.git('for-each-ref', '--format=%(refname) %(*objectname) %(objectname)');
    for (const [, kind, name = '', sha = ''] of refs.matchAll(/^refs\/(heads|tags)\/(\S+) +(\w+)/gm)) {
      if (kind === 'heads') this.setBranch(name, sha);
      else this.tag(name, sha);
    }
  }

  tag(name: string, ref = this.defaultBranch, message?: string): FakeTag {
    const tag: FakeTag = { name, sha: this.sha(ref), message };
    this.tags.set(name, tag);
    return tag;
  }

  /** Requires the patterns on the branches that the rule names, replacing a rule of that name. */
  protect(name: string, patterns: string[], { enabled = true, approvals = 0, settings }: Partial<FakeRule> = {}): void {
    const at = this.rules.findIndex((rule) => rule.name === name);
    this.rules[at < 0 ? this.rules.length : at] = { name, patterns, enabled, approvals, ...(settings && { settings }) };
  }

  /** The rule in force. Of glob syntax the fake knows `*` and `**`. */
  ruleOf(branch: string): FakeRule | undefined {
    const matches = ({ name }: FakeRule): boolean => {
      const source = name.replace(/\*\*|\W/g, (sign) => ({ '**': '.*', '*': '[^/]*' })[sign] ?? `\\${sign}`);
      return new RegExp(`^${source}$`).test(branch);
    };
    const plain = this.rules.find(({ name }) => sameName(name, branch));
    if (plain && this.gitea.release.prefersPlainRules) return plain;
    return this.rules.find((rule) => rule === plain || matches(rule));
  }

  /** Every status of the commit, oldest first. */
  statuses(ref: string): FakeStatus[] {
    const sha = this.resolve(ref) ?? ref;
    const rows = this.statusesBySha.get(sha) ?? [];
    this.statusesBySha.set(sha, rows);
    return rows;
  }

  /** The latest status of the context. */
  status(ref: string, context: string): FakeStatus | undefined {
    return this.statuses(ref).findLast((row) => row.context === context);
  }

  /** A status as a person or another service posts it. For one from Actions, see `runJob`. */
  postStatus(ref: string, given: Pick<FakeStatus, 'context' | 'state'> & Partial<FakeStatus>): FakeStatus {
    const rows = this.statuses(ref);
    const defaults = { description: '', target_url: '', creator: ADMIN, created: this.gitea.clock.tick() };
    const status = { ...defaults, ...given, id: rows.length + 1, context: given.context.trim() };
    rows.push(status);
    return status;
  }

  /** A job on the commit, which posts `pending` and then its result. */
  runJob(ref: string, options: JobOptions): FakeJob {
    return new FakeJob(this, this.sha(ref), options);
  }

  openIssue(options: IssueOptions = {}): FakeIssue {
    const issue = new FakeIssue(this, options);
    this.issues.push(issue);
    return issue;
  }

  openPull(options: PullOptions = {}): FakePull {
    const pull = new FakePull(this, options);
    this.issues.push(pull);
    return pull;
  }

  /** Creates the label unless it exists. */
  labelId(name: string): number {
    const id = this.labels.get(name) ?? this.gitea.nextId('label');
    this.labels.set(name, id);
    return id;
  }
}
