import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';

export interface LoadedCli {
  /** The text of all its files. */
  readonly code: string;
  run(args: readonly string[]): Promise<{ exitCode: number; stdout: string }>;
}

type Main = (args: readonly string[]) => Promise<number>;

/** The statement of `main.ts` that runs the command and ends the process, as a bundler writes it. */
const start = /^.*\(await (.*)\(process\.argv\.slice\(2\)\)\);$/m;

export const filesIn = (folder: string): Record<string, string> =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

/**
 * Loads a bundle of the CLI into this process, since starting it costs far more than a small case does.
 * A copy is loaded, in which the last statement hands out the CLI's function. Runs must not overlap.
 */
export async function loadCli(files: Record<string, string>): Promise<LoadedCli> {
  const entry = files['index.js'] ?? '';
  if (!start.test(entry)) throw new Error('The bundle of the CLI does not start as expected. Run "pnpm bundle cli".');
  const copy = join(tempFolder(files), 'index.js');
  writeFileSync(copy, entry.replace(start, 'globalThis.gatesMain = $1;'));
  await import(pathToFileURL(copy).href);
  const main = Reflect.get(globalThis, 'gatesMain') as Main;

  async function run(args: readonly string[]): ReturnType<LoadedCli['run']> {
    let stdout = '';
    process.stderr.write = () => true;
    process.stdout.write = (text: string) => {
      stdout += text;
      return true;
    };
    try {
      const exitCode = await main(args);
      return { exitCode, stdout };
    } finally {
      for (const stream of [process.stdout, process.stderr]) Reflect.deleteProperty(stream, 'write');
    }
  }
  return { code: Object.values(files).join('\n'), run };
}
