// pnpm bundle [--check] [action or "cli" ...]
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { Builder, type Bundle } from './bundled/build';
import { excessOf } from './bundled/size-limit';
import { Stage } from './bundled/stage';
import { root } from './root';

function filesIn(folder: string): string[] {
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

function isCurrent(dist: string, bundle: Bundle): boolean {
  const files = filesIn(dist);
  return (
    files.length === bundle.size && files.every((file) => bundle.get(file)?.equals(readFileSync(join(dist, file))))
  );
}

function write(dist: string, bundle: Bundle): void {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const [file, content] of bundle) {
    writeFileSync(join(dist, file), content, { mode: content.toString('latin1', 0, 2) === '#!' ? 0o777 : 0o666 });
  }
}

function complain(message: string): void {
  console.log(message);
  process.exitCode = 1;
}

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const folders = ['packages/cli', ...filesIn(join(root, 'actions')).map((name) => `actions/${name}`)];
const unknown = positionals.find((name) => !folders.some((folder) => basename(folder) === name));
if (unknown) throw new Error(`There is no bundle "${unknown}".`);

// The ids in a bundle depend on the path from the stage to ncc, so that path must be the same in every clone.
const stage = new Stage(root, mkdtempSync(join(root, 'node_modules', '.stage-')));
const builder = new Builder(stage);
process.chdir(stage.folder);
try {
  for (const folder of folders.filter((each) => positionals.length === 0 || positionals.includes(basename(each)))) {
    const dist = join(root, folder, 'dist');
    const bundle = await builder.build(join(root, folder, 'src/main.ts'));
    const excess = excessOf(basename(folder), bundle);
    if (excess) complain(`${folder}/dist ${excess}`);
    if (isCurrent(dist, bundle)) continue;
    if (values.check) {
      complain(`${folder}/dist is out of date: run "pnpm bundle".`);
    } else {
      write(dist, bundle);
      console.log(`Rebuilt ${folder}/dist.`);
    }
  }
} finally {
  process.chdir(root);
  rmSync(stage.folder, { recursive: true });
}
