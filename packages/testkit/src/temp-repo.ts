import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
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

const identity = ['-c', 'user.name=lab', '-c', 'user.email=lab@example.com'];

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

/** A git repository in a temporary folder. */
export class TempRepo {
  readonly dir = tempDir();

  constructor(defaultBranch = 'main') {
    this.git('init', '--quiet', '--template=', `--initial-branch=${defaultBranch}`);
  }

  git(...args: string[]): string {
    return this.gitBytes(...args)
      .toString()
      .trim();
  }

  gitBytes(...args: string[]): Buffer {
    const options = { cwd: this.dir, env: isolatedGitEnv, stdio: 'pipe', maxBuffer: Infinity } as const;
    return execFileSync('git', [...identity, ...args], options);
  }

  /** Commits on the branch, by default the current one, leaves it checked out and returns the commit's id. */
  commit(files: Files, { message = 'change', branch, from = 'HEAD' }: CommitOptions = {}): string {
    if (branch !== undefined) this.checkout(branch, from);
    writeFiles(this.dir, files);
    this.git('add', '--all', '--force');
    this.git('commit', '--quiet', '--allow-empty', '--message', message);
    return this.sha();
  }

  /** Switches to the branch; one that does not exist yet starts at `from`. */
  checkout(branch: string, from = 'HEAD'): void {
    if (this.git('branch', '--show-current') === branch) return;
    if (this.git('branch', '--list', branch) !== '') this.git('switch', '--quiet', branch);
    else this.git('switch', '--quiet', '--create', branch, ...(from === 'HEAD' ? [] : [from]));
  }

  tag(name: string, ref = 'HEAD'): void {
    this.git('tag', '--force', name, ref);
  }

  sha(ref = 'HEAD'): string {
    return this.git('rev-parse', '--verify', ref);
  }
}

/** A repository on `main`, with a first commit if files are given. */
export function tempRepo(files?: Files): TempRepo {
  const repo = new TempRepo();
  if (files) repo.commit(files);
  return repo;
}
