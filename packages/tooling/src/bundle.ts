// pnpm bundle [--check] [action or "cli" ...]
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { parseArgs, promisify } from 'node:util';
import pLimit from 'p-limit';
import { completeLicences } from './bundled/licences';
import { root } from './root';

const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
// ncc has no option for aliases, but it follows the `paths` of this file.
const env = { ...process.env, TS_NODE_PROJECT: join(root, 'packages/tooling/src/bundled/paths.json') };

function filesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

function areEqual(built: string, committed: string): boolean {
  const files = filesIn(built);
  const isEqual = (file: string): boolean =>
    readFileSync(join(built, file)).equals(readFileSync(join(committed, file)));
  return files.join() === filesIn(committed).join() && files.every(isEqual);
}

/** ncc leaves an import that it cannot find to fail at run time. */
function refuseMissingImports(built: string, folder: string): void {
  for (const file of filesIn(built)) {
    const [, missing] = /eval\("require"\)\("([^"]+)"\)/.exec(readFileSync(join(built, file), 'utf8')) ?? [];
    if (missing) throw new Error(`${folder} imports ${missing}, which cannot be found.`);
  }
}

/** Builds one folder's bundle, and tells whether its `dist` was current. */
async function bundle(folder: string, write: boolean): Promise<boolean> {
  const built = mkdtempSync(join(tmpdir(), 'gates-bundle-'));
  const dist = join(root, folder, 'dist');
  try {
    const options = ['--out', built, '--license', 'licenses.txt', '--transpile-only', '--no-cache', '--quiet'];
    // ncc's output depends on the working directory.
    const cwd = join(root, folder);
    await promisify(execFile)(process.execPath, [ncc, 'build', 'src/main.ts', ...options], { cwd, env });
    refuseMissingImports(built, folder);
    completeLicences(built);
    const isCurrent = areEqual(built, dist);
    if (write && !isCurrent) {
      rmSync(dist, { recursive: true, force: true });
      for (const file of filesIn(built)) cpSync(join(built, file), join(dist, file));
    }
    return isCurrent;
  } finally {
    rmSync(built, { recursive: true });
  }
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const folders = ['packages/cli', ...filesIn(join(root, 'actions')).map((name) => `actions/${name}`)];
const unknown = positionals.find((name) => !folders.some((folder) => basename(folder) === name));
if (unknown) throw new Error(`There is no bundle "${unknown}".`);

const chosen = folders.filter((folder) => positionals.length === 0 || positionals.includes(basename(folder)));
await pLimit(Math.min(availableParallelism(), 4)).map(chosen, async (folder) => {
  if (await bundle(folder, !values.check)) return;
  console.log(values.check ? `${folder}/dist is out of date: run "pnpm bundle".` : `Rebuilt ${folder}/dist.`);
  if (values.check) process.exitCode = 1;
});
