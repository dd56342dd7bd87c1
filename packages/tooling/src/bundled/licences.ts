import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';

const manifestShape = v.object({ name: v.string(), license: v.optional(v.string()) });

/** The licence of each package that one of these files belongs to. */
export function licencesOf(files: readonly string[]): string {
  const packages = new Set(files.flatMap((file) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...packages].map((folder) => {
    const read = (name: string): string => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim();
    const { name, license } = v.parse(manifestShape, JSON.parse(read('package.json')));
    const texts = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    if (!license && texts.length === 0) throw new Error(`The package ${name} states no licence.`);
    return [name, license, ...texts.sort().map(read)].filter(Boolean).join('\n');
  });
  return `${[...new Set(notices)].sort().join('\n\n')}\n`;
}
