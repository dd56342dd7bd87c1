import { spawn } from 'node:child_process';
import { CouldNotCheck } from '../../base/errors';
import { mayBeInRepository } from './repository-root';

export interface GitOptions {
  readonly input?: string | Uint8Array;
  /** Added to this process's environment. */
  readonly env?: Readonly<Record<string, string>>;
}

/** Runs git in a folder and gives its output. Users' text among the arguments belongs after `--end-of-options` or `--`. */
export function git(dir: string, args: readonly string[], { input, env }: GitOptions = {}): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const verb = args.find((arg, index) => arg !== '-c' && args[index - 1] !== '-c');
    const fail = (cause: string): void => reject(new CouldNotCheck(`git ${verb} failed in ${dir}: ${cause}`));
    const child = spawn('git', args, { cwd: dir, env: { ...process.env, GIT_LITERAL_PATHSPECS: '1', ...env } });
    const output: Buffer[] = [];
    const complaints: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => complaints.push(chunk));
    child.on('error', (error) => fail(error.message));
    child.on('close', (code) =>
      code === 0 ? resolve(Buffer.concat(output)) : fail(Buffer.concat(complaints).toString().trim()),
    );
    // A git that ends before it has read its input says why through its exit code.
    child.stdin.on('error', () => undefined).end(input);
  });
}

/** Git's answer as text, or `undefined` where there is none: no git, no checkout, no such thing. */
export async function askGit(dir: string, args: readonly string[]): Promise<string | undefined> {
  if (!mayBeInRepository(dir)) return undefined;
  const output = await git(dir, args).catch(() => undefined);
  return output?.toString().trimEnd();
}

export async function canRunGit(dir: string): Promise<boolean> {
  return (await git(dir, ['--version']).catch(() => undefined)) !== undefined;
}

export function resolveCommit(dir: string, ref: string): Promise<string | undefined> {
  return askGit(dir, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}
