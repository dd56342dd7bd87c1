// Node starts a program by copying its own process. For a worker that has run many tests, that costs three times what
// a short git command does. So a small shell starts git for the source under test. The bundles start it themselves.
import { Buffer } from 'node:buffer';
import childProcess from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { devNull, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { createInterface } from 'node:readline';
import { Readable, Writable } from 'node:stream';

const { spawn } = childProcess;
const { PATH } = process.env;
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

class Shell {
  dir = mkdtempSync(join(tmpdir(), 'gates-git-'));
  process = spawn('sh', [], { env: {}, stdio: ['pipe', 'pipe', 'inherit'] });
  waiting = new Map();
  started = 0;

  constructor() {
    createInterface({ input: this.process.stdout }).on('line', (line) => {
      const [id, status] = line.split(' ').map(Number);
      this.waiting.get(id)(status);
      this.waiting.delete(id);
    });
  }

  async git(args, { cwd, env }, input) {
    const id = ++this.started;
    const [stdin, stdout, stderr] = ['in', 'out', 'err'].map((name) => join(this.dir, `${id}.${name}`));
    if (input.length > 0) writeFileSync(stdin, input);
    const variables = Object.entries(env)
      .filter(([name, value]) => /^[a-z_]\w*$/i.test(name) && value !== undefined)
      .map(([name, value]) => `${name}=${quoted(String(value))}`);
    const command = `cd ${quoted(resolve(cwd))} && ${[...variables, 'git', ...args.map(quoted)].join(' ')}`;
    const streams = `<${quoted(input.length > 0 ? stdin : devNull)} >${quoted(stdout)} 2>${quoted(stderr)}`;
    this.process.stdin.write(`{ { ${command}; } ${streams}; echo ${id} $?; } &\n`);
    const status = await new Promise((ended) => this.waiting.set(id, ended));
    return { status, stdout: readFileSync(stdout), stderr: readFileSync(stderr) };
  }

  async end() {
    this.process.stdin.end('wait\n');
    await once(this.process, 'close');
    rmSync(this.dir, { recursive: true });
  }
}

let shell;

/** As much of a child process as `git` in core uses. Git starts when its input has ended. */
function startGit(args, options) {
  const chunks = [];
  const [stdout, stderr] = [new Readable({ read() {} }), new Readable({ read() {} })];
  const stdin = new Writable({ write: (chunk, _encoding, done) => done(void chunks.push(chunk)) });
  const child = Object.assign(new EventEmitter(), { stdin, stdout, stderr });
  stdin.on('finish', async () => {
    const ended = await (shell ??= new Shell()).git(args, options, Buffer.concat(chunks));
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

/** Waits for every git that still runs. */
export async function endGitShell() {
  const ending = shell?.end();
  shell = undefined;
  await ending;
}
