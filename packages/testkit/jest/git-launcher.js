// Has the small shell start git for the source under test, which costs half as much. The bundles start it themselves.
import { Buffer } from 'node:buffer';
import childProcess from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { statSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import process from 'node:process';
import { Readable, Writable } from 'node:stream';
import { runFromShell } from '../src/small-shell.ts';

const { spawn } = childProcess;
const { PATH } = process.env;

/** As much of a child process as `git` in core uses. Git starts when its input has ended. */
function startGit(args, options) {
  const chunks = [];
  const [stdout, stderr] = [new Readable({ read() {} }), new Readable({ read() {} })];
  const stdin = new Writable({ write: (chunk, _encoding, done) => done(void chunks.push(chunk)) });
  const child = Object.assign(new EventEmitter(), { stdin, stdout, stderr });
  stdin.on('finish', async () => {
    const ended = await runFromShell(['git', ...args], { ...options, input: Buffer.concat(chunks) });
    for (const name of ['stdout', 'stderr']) for (const part of [ended[name], null]) child[name].push(part);
    await Promise.all([once(stdout, 'end'), once(stderr, 'end')]);
    child.emit('close', ended.status);
  });
  return child;
}

/** Node keeps every start that has other options, or that may fail, so that its errors are the real ones. */
function isPlainGit(program, args, { cwd, env, ...others } = {}) {
  if (program !== 'git' || !cwd || env?.PATH !== PATH || Object.keys(others).length > 0) return false;
  const isPassable = (arg) => !arg.includes('\0') && arg.length < 10_000;
  try {
    return args.every(isPassable) && statSync(cwd).isDirectory();
  } catch {
    return false;
  }
}

export function startGitFromShell() {
  childProcess.spawn = (program, args, options) =>
    isPlainGit(program, args, options) ? startGit(args, options) : spawn(program, args, options);
  syncBuiltinESMExports();
}
