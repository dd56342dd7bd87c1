import { CouldNotCheck, messageOf, type Tag } from '@molecule/gates-core/base';
import { basicCredentials } from '@molecule/gates-core/gitea';
import { git, type GitOptions } from '@molecule/gates-core/sources';
import { redacted } from '@molecule/gates-core/tell';
import { accessTo, remedyForGit, type Remote } from './git-access';
import { readTags } from './read-tags';
import { withScratchFolder } from './scratch-folder';
import type { PublishedFiles } from './source';

/** In the message of every commit that `gates publish` makes: this is how it knows its own repositories. */
const trailer = 'Published-By: Molecule Gates';

/** A scratch copy of one action's repository on the server. */
export class ActionRepository {
  private constructor(
    private readonly dir: string,
    private readonly remote: Remote,
  ) {}

  /** Provides an empty copy, and removes it afterwards. */
  static lend<T>(remote: Remote, use: (copy: ActionRepository) => Promise<T>): Promise<T> {
    return withScratchFolder(async (dir) => {
      const copy = new ActionRepository(dir, remote);
      await copy.git(['init', '--quiet', '--bare', '--template=', '--object-format=sha1']);
      return use(copy);
    });
  }

  async fetch(): Promise<void> {
    await this.talk('fetch', ['--no-auto-gc'], ['refs/heads/*:refs/heads/*', 'refs/tags/*:refs/tags/*']);
  }

  /** Points the refs at the commit, all or none. The server moves only `forced` against its history. */
  async push(commit: string, refs: readonly string[], forced: string): Promise<void> {
    const refspecs = [...refs.map((ref) => `${commit}:${ref}`), `+${commit}:${forced}`];
    try {
      await this.talk('push', ['--atomic', '--no-verify', '--no-signed', '--no-follow-tags'], refspecs);
    } catch (error) {
      // Another run may have pushed the very same commit first, or only the answer may have been lost.
      const all = [...refs, forced];
      const rows = (await this.talk('ls-remote', [], all).catch(() => '')).split('\n');
      if (!all.every((ref) => rows.includes(`${commit}\t${ref}`))) throw error;
    }
  }

  async isEmpty(): Promise<boolean> {
    return (await this.git(['for-each-ref', '--count=1'])) === '';
  }

  async isOurs(): Promise<boolean> {
    return (await this.git(['rev-list', '--all', '--max-count=1', `--grep=^${trailer}$`])) !== '';
  }

  tags(): Promise<Tag[]> {
    return readTags((args) => this.git(args));
  }

  async tipOf(branch: string): Promise<string | undefined> {
    return (await this.git(['for-each-ref', '--format=%(objectname)', `refs/heads/${branch}`])) || undefined;
  }

  treeOf(commit: string): Promise<string> {
    return this.git(['rev-parse', `${commit}^{tree}`]);
  }

  /** Stores the files, and gives the id of their tree. */
  async writeTree(files: PublishedFiles): Promise<string> {
    const ref = 'refs/gates/files';
    const stream = [
      `commit ${ref}\ncommitter gates <> 0 +0000\ndata 0\n`,
      ...[...files].flatMap(([path, bytes]) => [
        `M 100644 inline ${JSON.stringify(path)}\ndata ${bytes.length}\n`,
        bytes,
      ]),
    ];
    const input = Buffer.concat(stream.map((part) => Buffer.from(part)));
    await this.git(['fast-import', '--quiet', '--force'], { input });
    return this.treeOf(ref);
  }

  /** Nothing in the commit depends on who runs this or when, so a run that is repeated makes the same one. */
  commit(tree: string, parent: string | undefined, message: string, date: string): Promise<string> {
    const person = `Molecule Gates <gates@noreply.invalid> ${date}`;
    const head = [`tree ${tree}`, ...(parent ? [`parent ${parent}`] : []), `author ${person}`, `committer ${person}`];
    const input = `${head.join('\n')}\n\n${message}\n${trailer}\n`;
    return this.git(['hash-object', '-t', 'commit', '-w', '--stdin'], { input });
  }

  private async talk(command: string, flags: readonly string[], refspecs: readonly string[]): Promise<string> {
    const { url, token } = this.remote;
    try {
      return await this.git([command, '--quiet', ...flags, '--', url, ...refspecs], { env: accessTo(this.remote) });
    } catch (error) {
      const words = messageOf(error).split(`${this.dir}: `).at(-1)?.replace(/\s+/g, ' ');
      const cause = words?.includes('could not read Username') ? 'the server did not accept the token' : words;
      throw new CouldNotCheck(
        `git ${command} of ${url} failed: ${redacted(cause, token && basicCredentials(token))}. ` +
          remedyForGit(words?.replaceAll(url, '') ?? ''),
      );
    }
  }

  private async git(args: readonly string[], { input, env }: GitOptions = {}): Promise<string> {
    // With a relative path, a git that outlives an interruption cannot make the folder again.
    return (await git(this.dir, args, { input, env: { ...env, GIT_DIR: '.' } })).toString().trim();
  }
}
