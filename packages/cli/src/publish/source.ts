import { UsageError, versionTags, type Tag, type VersionTag } from '@molecule/gates-core/base';
import { askGit, decodeText, git, gitSnapshot, resolveCommit } from '@molecule/gates-core/sources';
import { readTags } from './read-tags';

/** The files of an action's own repository, by path. */
export type PublishedFiles = ReadonlyMap<string, Uint8Array>;

const licence = 'LICENSE';

export function requireComplete(action: string, files: PublishedFiles, commit: string): void {
  const missing = ['action.yml', 'dist/index.js', licence].find((path) => !files.has(path));
  if (missing === undefined) return;
  throw new UsageError(
    `The commit ${commit.slice(0, 10)} lacks ${missing} for ${action}. Commit it; "pnpm bundle" builds the bundles.`,
  );
}

/** The clone that is published from. Only what is committed counts. */
export class Source {
  private constructor(
    private readonly dir: string,
    readonly commit: string,
    readonly actions: readonly string[],
    private readonly tags: readonly Tag[],
  ) {}

  static async open(dir: string, ref: string): Promise<Source> {
    const commit = await resolveCommit(dir, ref);
    if (!commit) throw new UsageError(`"${ref}" is not a commit in ${dir}. Run this in a clone of Molecule Gates.`);
    const files = (await gitSnapshot(dir, commit).list('actions')) ?? [];
    const actions = files.flatMap(({ path }) => /^actions\/([a-z\d][\w-]*)\/action\.yml$/.exec(path)?.[1] ?? []);
    if (actions.length === 0) {
      throw new UsageError(
        `No actions/*/action.yml is committed in ${dir}. Name the root of a clone of Molecule Gates.`,
      );
    }
    return new Source(dir, commit, actions, await readTags((args) => git(dir, args), [`--merged=${commit}`]));
  }

  /** The highest `<action>/vX.Y.Z` that the commit descends from. */
  lastTagOf(action: string): VersionTag | undefined {
    return versionTags(this.tags, `${action}/v`)[0];
  }

  async filesOf(action: string, commit: string): Promise<PublishedFiles> {
    const snapshot = gitSnapshot(this.dir, commit);
    const folder = `actions/${action}`;
    const own = ((await snapshot.list(folder)) ?? [])
      .map((file) => ({ file, path: file.path.slice(folder.length + 1) }))
      .filter(({ path }) => ['action.yml', 'README.md'].includes(path) || path.startsWith('dist/'));
    const licenceFile = await snapshot.find(licence);
    const all = [...own, ...(licenceFile ? [{ file: licenceFile, path: licence }] : [])];
    const files = new Map(await Promise.all(all.map(async ({ file, path }) => [path, await file.read()] as const)));
    const readme = files.get('README.md');
    if (!readme) return files;
    // On demand, so that `gates --help` does not load a Markdown parser.
    const { standaloneReadme } = await import('./standalone-readme');
    const moves = new Map(all.map(({ file, path }) => [file.path, path]));
    return files.set('README.md', Buffer.from(standaloneReadme(decodeText(readme), folder, moves)));
  }

  /** As git writes it in a commit. */
  async dateOf(commit: string): Promise<string> {
    const date = await git(this.dir, ['log', '-1', '--no-show-signature', '--format=%ct +0000', commit]);
    return date.toString().trim();
  }

  async hasUncommittedChanges(): Promise<boolean> {
    return Boolean(await askGit(this.dir, ['status', '--porcelain', '--', 'actions', licence]));
  }
}
