// Node starts a program by copying its own process. After many tests, that costs more than a short command does.
// So a test that starts hundreds of them has a small shell do it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';

export interface ShellOptions {
  cwd: string;
  /** All that the program gets. A name that is no shell variable is left out. */
  env: Record<string, string | undefined>;
  input?: Uint8Array;
}

export interface Ended {
  status: number;
  stdout: Buffer;
  stderr: Buffer;
}

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

class SmallShell {
  private readonly dir = mkdtempSync(join(tmpdir(), 'gates-shell-'));
  private readonly process = spawn('sh', [], { env: {}, stdio: ['pipe', 'pipe', 'inherit'] });
  private readonly waiting = new Map<string, (status: number) => void>();

  constructor() {
    createInterface({ input: this.process.stdout }).on('line', (line) => {
      const [id = '', status] = line.split(' ');
      this.waiting.get(id)?.(Number(status));
    });
  }

  async run(words: readonly string[], { cwd, env, input }: ShellOptions): Promise<Ended> {
    const id = String(this.waiting.size);
    const file = (name: string): string => join(this.dir, `${id}.${name}`);
    const [stdin, stdout, stderr] = [input?.length ? file('in') : devNull, file('out'), file('err')];
    if (input?.length) writeFileSync(stdin, input);
    const variables = Object.entries(env).flatMap(([name, value]) =>
      /^[a-z_]\w*$/i.test(name) && value !== undefined ? `${name}=${quoted(value)}` : [],
    );
    const command = `cd ${quoted(resolve(cwd))} && ${[...variables, ...words.map(quoted)].join(' ')}`;
    const streams = `<${quoted(stdin)} >${quoted(stdout)} 2>${quoted(stderr)}`;
    this.process.stdin.write(`{ { ${command}; } ${streams}; echo ${id} $?; } &\n`);
    const status = await new Promise<number>((ended) => this.waiting.set(id, ended));
    return { status, stdout: readFileSync(stdout), stderr: readFileSync(stderr) };
  }

  async end(): Promise<void> {
    this.process.stdin.end('wait\n');
    await once(this.process, 'close');
    rmSync(this.dir, { recursive: true });
  }
}

let shell: SmallShell | undefined;

/** Runs a program with its arguments to its end. Runs may overlap. */
export function runFromShell(words: readonly string[], options: ShellOptions): Promise<Ended> {
  return (shell ??= new SmallShell()).run(words, options);
}

/** Waits for all that still runs. The test runner calls it after each file. */
export async function endShell(): Promise<void> {
  const ending = shell?.end();
  shell = undefined;
  await ending;
}
