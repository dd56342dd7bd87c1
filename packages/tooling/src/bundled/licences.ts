import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { root } from '../root';

const manifestShape = v.object({ name: v.string(), license: v.optional(v.string()) });
const packageFolder = /node_modules\/\.pnpm\/[^/\s]+\/node_modules\/(?:@[^/\s]+\/)?[^/\s]+/g;

/** ncc lists no licence for a package whose modules it merges into one scope. Its comments name those packages. */
export function completeLicences(built: string): void {
  const list = join(built, 'licenses.txt');
  const listed = new Set(readFileSync(list, 'utf8').split('\n'));
  const code = readdirSync(built).map((file) => readFileSync(join(built, file), 'utf8'));
  const folders = new Set(code.join('\n').match(packageFolder));
  const notices = [...folders].sort().map((folder) => noticeOf(join(root, folder)));
  for (const { name, text } of notices) if (!listed.has(name)) appendFileSync(list, `\n${text}\n`);
}

function noticeOf(folder: string): { name: string; text: string } {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const { name, license } = v.parse(manifestShape, JSON.parse(read('package.json')));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (!license && files.length === 0) throw new Error(`The package ${name} states no licence.`);
  return { name, text: [name, license, ...files.sort().map(read)].filter(Boolean).join('\n') };
}
