import { UsageError } from '@molecule/gates-core/errors';
import { compileActFilter } from '@molecule/gates-core/patterns/act-filter';

export type PathSelection = (path: string) => boolean;

/** Each entry is a file, a folder or a glob, and `!` takes back. The last entry that matches decides. */
export function selectPaths(entries: readonly string[]): PathSelection {
  const rules = entries.map(ruleOf);
  const byDefault = rules.every(({ selects }) => !selects);
  return (path) => rules.findLast(({ matches }) => matches(path))?.selects ?? byDefault;
}

function ruleOf(entry: string): { selects: boolean; matches: PathSelection } {
  const written = entry.trim();
  const name = written.replace(/^!?(\.?\/)?/, '').replace(/\/$/, '');
  const selects = !written.startsWith('!');
  if (name === '' || name === '.') return { selects, matches: () => true };
  if (!name.includes('*')) return { selects, matches: (path) => `${path}/`.startsWith(`${name}/`) };
  const glob = compileActFilter(name);
  if ('invalid' in glob) throw new UsageError(`"${written}" in paths is no valid glob: ${glob.invalid}.`);
  return { selects, matches: (path) => glob.matches(path) };
}
