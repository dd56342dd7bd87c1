import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';

export interface LoadedCli {
  /** The text of all its files. */
  readonly code: string;
  run(args: readonly string[]): Promise<{ exitCode: number; stdout: string }>;
}

type Main = (args: readonly string[]) => Promise<number>;

/** How a bundle runs the command and ends the process, and what hands out the CLI's function in its place. */
const starts = [
  // Of the first release, which is an ES module.
  { start: /^.*\(await (.*)\(process\.argv\.slice\(2\)\)\);$/m, instead: 'handOutCli($1);' },
  { start: /return exitWhenPrinted\((runCli)\(\w+\)\)/, instead: 'handOutCli($1)' },
];

/**
 * Loads a bundle of the CLI into this process, since starting it costs far more than a small case does.
 * A copy is loaded, in which the start hands out the CLI's function. Runs must not overlap.
 */
export async function loadCli(files: Record<string, string>): Promise<LoadedCli> {
  const { start, instead } = starts.find((each) => Object.values(files).some((code) => each.start.test(code))) ?? {};
  if (!start || !instead) throw new Error('The bundle of the CLI does not start as expected. Run "pnpm bundle cli".');
  const copies = Object.entries(files).map(
    ([name, code]) => [name, code.replace(start, instead).replace('process.argv.slice(2)', '[]')] as const,
  );
  const copy = pathToFileURL(join(tempFolder(Object.fromEntries(copies)), 'index.js'));
  const main = await new Promise<Main>((handOutCli, reject) => {
    Object.assign(globalThis, { handOutCli });
    import(copy.href).catch(reject);
  });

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
