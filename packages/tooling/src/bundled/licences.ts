import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Library } from './resolve';

/** The text of `licenses.txt`. ncc's own list lacks the packages whose modules it merges into one scope. */
export function licencesOf(libraries: readonly Library[]): string {
  return [...new Set(libraries.map(noticeOf))].sort().join('\n');
}

function noticeOf({ folder, name, license }: Library): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim();
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  if (!license && files.length === 0) throw new Error(`The package ${name} states no licence.`);
  return `${[name, license, ...files.sort().map(read)].filter(Boolean).join('\n')}\n`;
}
