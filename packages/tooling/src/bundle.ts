// pnpm bundle [--check] [action or "cli" ...]
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { buildBundle } from './bundled/build-bundle';
import { root } from './root';

function filesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

/** Builds one folder's bundle, and tells whether its `dist` was current. */
async function bundle(folder: string, write: boolean): Promise<boolean> {
  const built = await buildBundle(folder);
  const dist = join(root, folder, 'dist');
  const committed = filesIn(dist);
  const isCurrent =
    committed.length === built.size &&
    committed.every((name) => readFileSync(join(dist, name), 'utf8') === built.get(name));
  if (write && !isCurrent) {
    rmSync(dist, { recursive: true, force: true });
    mkdirSync(dist);
    for (const [name, text] of built)
      writeFileSync(join(dist, name), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  }
  return isCurrent;
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const folders = ['packages/cli', ...filesIn(join(root, 'actions')).map((name) => `actions/${name}`)];
const unknown = positionals.find((name) => !folders.some((folder) => basename(folder) === name));
if (unknown) throw new Error(`There is no bundle "${unknown}".`);

for (const folder of folders.filter((folder) => positionals.length === 0 || positionals.includes(basename(folder)))) {
  if (await bundle(folder, !values.check)) continue;
  console.log(values.check ? `${folder}/dist is out of date: run "pnpm bundle".` : `Rebuilt ${folder}/dist.`);
  if (values.check) process.exitCode = 1;
}
