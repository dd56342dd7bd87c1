import { relative, resolve, sep } from 'node:path';
import { UsageError } from '@molecule/gates-core/errors';
import type { Checkout } from './checkout';

export interface NamedPath {
  /** As the user wrote it. */
  readonly entry: string;
  readonly pathspecs: readonly string[];
}

/** Each entry as git pathspecs, less what the entries that begin with `!` take out. */
export function namedPaths(given: readonly string[], { root, dir }: Checkout): NamedPath[] {
  const entries = [...new Set(given.map((entry) => entry.trim()))];
  const outside = entries.find((entry) => relative(root, resolve(dir, entry.replace(/^!/, ''))).split(sep)[0] === '..');
  if (outside) throw new UsageError(`"${outside}" lies outside the checkout. Write it as a path from ${dir}.`);
  const exclusions = entries.flatMap((entry) => (entry.startsWith('!') ? pathspecsOf(entry.slice(1), 'exclude,') : []));
  const named = entries.filter((entry) => !entry.startsWith('!'));
  if (named.length === 0) throw new UsageError('"paths" is required. Name the files or folders that are generated.');
  return named.map((entry) => ({ entry, pathspecs: [...pathspecsOf(entry, ''), ...exclusions] }));
}

/** A glob names a folder's files only with `/**`, and git tries it as a plain name too. */
function pathspecsOf(entry: string, magic: string): string[] {
  const path = entry.replace(/(?<=.)\/$/, '');
  return [`:(${magic}glob)${path}`, `:(${magic}glob)${path}/**`];
}
