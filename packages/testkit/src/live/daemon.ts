import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterTests, tempDir } from '../cleanup';

/** A server program that is confined to a temporary folder, which is also its home. */
export class Daemon {
  readonly dir = tempDir();
  private readonly binary: string;
  private readonly logFile = join(this.dir, 'daemon.log');
  private readonly env: NodeJS.ProcessEnv;
  private child?: ChildProcess;

  constructor(binary: string, env: NodeJS.ProcessEnv = {}) {
    this.binary = resolve(binary);
    this.env = { PATH: process.env.PATH, HOME: this.dir, TMPDIR: this.dir, ...env };
  }

  /** Runs a command of the program to its end and returns what it printed. */
  async command(...args: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)(this.binary, args, { cwd: this.dir, env: this.env });
    return stdout.trim();
  }

  start(...args: string[]): void {
    const log = openSync(this.logFile, 'a');
    const child = spawn(this.binary, args, { cwd: this.dir, env: this.env, stdio: ['ignore', log, log] });
    closeSync(log);
    afterTests(() => child.kill('SIGKILL'));
    this.child = child;
  }

  get running(): boolean {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  log(): string {
    return readFileSync(this.logFile, 'utf8');
  }

  /** Asks first, so that a runner can end the processes of its jobs. */
  async stop(): Promise<void> {
    const { child } = this;
    if (!child || !this.running) return;
    const force = setTimeout(() => child.kill('SIGKILL'), 3000);
    await new Promise((ended) => child.once('exit', ended).kill('SIGTERM'));
    clearTimeout(force);
  }
}
