import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { dirname, join } from 'node:path';
import { tempDir } from './cleanup';
import type { Files } from './recordings';

export interface CommitOptions {
  message?: string;
  /** The branch to commit on. One that does not exist yet starts at `from`. */
  branch?: string;
  from?: string;
}

/** Keeps the settings of whoever runs the tests away from git. */
export const isolatedGitEnv = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_TERMINAL_PROMPT: '0',
};

const settings = ['user.name=lab', 'user.email=lab@example.com', 'maintenance.auto=false'].flatMap((each) => [
  '-c',
  each,
]);
const initialConfig = '[core]\n\trepositoryformatversion = 0\n\tfilemode = true\n\tbare = false\n';

export function writeFiles(dir: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    const target = join(dir, path);
    if (content === null) {
      rmSync(target, { recursive: true, force: true });
    } else {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content);
    }
  }
}

/** A folder with these files that is no git repository. */
export function tempFolder(files: Files = {}): string {
  const dir = tempDir();
  writeFiles(dir, files);
  return dir;
}

/** The text of every file below a folder, by path. */
export function filesIn(dir: string): Record<string, string> {
  const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' }).sort();
  const files = paths.filter((path) => statSync(join(dir, path)).isFile());
  return Object.fromEntries(files.map((path) => [path, readFileSync(join(dir, path), 'utf8')]));
}

/** A git repository in a temporary folder. Starting git is costly, so the simplest steps work on its files. */
export class TempRepo {
  readonly dir = tempDir();

  constructor(defaultBranch = 'main') {
    for (const folder of ['objects/info', 'objects/pack', 'refs/heads', 'refs/tags']) {
      mkdirSync(join(this.dir, '.git', folder), { recursive: true });
    }
    writeFiles(this.dir, { '.git/config': initialConfig, '.git/HEAD': `ref: refs/heads/${defaultBranch}\n` });
  }

  git(...args: string[]): string {
    return this.gitBytes(...args)
      .toString()
      .trim();
  }

  gitBytes(...args: string[]): Buffer {
    return this.run('git', [...settings, ...args]);
  }

  /** Commits on the branch, by default the current one, leaves it checked out and returns the commit's id. */
  commit(files: Files, { message = 'change', branch, from = 'HEAD' }: CommitOptions = {}): string {
    if (branch !== undefined) this.checkout(branch, from);
    writeFiles(this.dir, files);
    const commit = [...settings, 'commit', '--quiet', '--allow-empty', '--message', message];
    this.run('sh', ['-c', 'git add --all --force && exec git "$@"', 'sh', ...commit]);
    return this.sha();
  }

  /** Switches to the branch; one that does not exist yet starts at `from`. */
  checkout(branch: string, from = 'HEAD'): void {
    const ref = `refs/heads/${branch}`;
    if (this.read('HEAD') === `ref: ${ref}`) return;
    const exists = this.read(ref) ?? (this.read('packed-refs') && this.git('branch', '--list', branch));
    const start = from === 'HEAD' && this.looseHead();
    if (exists) this.git('switch', '--quiet', branch);
    else if (start) writeFiles(join(this.dir, '.git'), { [ref]: `${start}\n`, HEAD: `ref: ${ref}\n` });
    else this.git('switch', '--quiet', '--create', branch, ...(from === 'HEAD' ? [] : [from]));
  }

  tag(name: string, ref = 'HEAD'): void {
    this.git('tag', '--force', name, ref);
  }

  sha(ref = 'HEAD'): string {
    return (ref === 'HEAD' && this.looseHead()) || this.git('rev-parse', '--verify', ref);
  }

  private run(program: string, args: string[]): Buffer {
    return execFileSync(program, args, { cwd: this.dir, env: isolatedGitEnv, stdio: 'pipe', maxBuffer: Infinity });
  }

  /** The commit of the current branch, unless there is none or git has packed it. */
  private looseHead(): string | undefined {
    const [, ref] = /^ref: (.*)/.exec(this.read('HEAD') ?? '') ?? [];
    return ref && this.read(ref);
  }

  private read(name: string): string | undefined {
    const path = join(this.dir, '.git', name);
    return existsSync(path) ? readFileSync(path, 'utf8').trim() : undefined;
  }
}

/** A repository on `main`, with a first commit if files are given. */
export function tempRepo(files?: Files): TempRepo {
  const repo = new TempRepo();
  if (files) repo.commit(files);
  return repo;
}
