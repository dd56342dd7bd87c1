import { relative, resolve, sep } from 'node:path';
import { UsageError } from '@molecule/gates-core/base';
import { fixedStartOf, selectPaths, type PathTest } from '@molecule/gates-core/model';
import type { Checkout } from './checkout';

export interface NamedPath {
  /** As the user wrote it. */
  readonly entry: string;
  /** The file or folder, from the root, that holds all that it names. */
  readonly start: string;
  readonly names: PathTest;
}

/** The entries that name files. Each leaves out what a later entry that begins with `!` excludes. */
export function namedPaths(given: readonly string[], { root, dir }: Checkout): NamedPath[] {
  const entries = [...new Set(given.map((entry) => entry.trim()))].map((entry) => {
    const steps = relative(root, resolve(dir, entry.replace(/^!/, ''))).split(sep);
    if (steps[0] === '..')
      throw new UsageError(`"${entry}" lies outside the checkout. Write it as a path from ${dir}.`);
    return { entry, path: steps.join('/') || '.', takesBack: entry.startsWith('!') };
  });
  const named = entries.flatMap(({ entry, path, takesBack }, index): NamedPath[] => {
    const later = entries.slice(index + 1).flatMap((other) => (other.takesBack ? `!${other.path}` : []));
    return takesBack ? [] : [{ entry, start: fixedStartOf(path) || '.', names: selectPaths([path, ...later]) }];
  });
  if (named.length === 0) throw new UsageError('"paths" is required. Name the files or folders that are generated.');
  return named;
}
