import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { UsageError } from '@molecule/gates-core/base';
import { globSync } from 'tinyglobby';

export interface ReportFile {
  /** From the folder of the run, if it lies inside. */
  readonly name: string;
  readonly path: string;
}

export interface FoundReports {
  readonly files: readonly ReportFile[];
  /** The entries that name no file. */
  readonly emptyEntries: readonly string[];
}

/** Each file once, however many entries or links lead to it. */
export function findReports(given: readonly string[], dir: string): FoundReports {
  const entries = [...new Set(given.map((entry) => entry.trim()))];
  if (entries.every((entry) => entry.startsWith('!'))) {
    throw new UsageError('"reports" is required. Name the JUnit XML or `go test -json` files that the tests write.');
  }
  const matches = entries.map((entry) => ({ entry, paths: filesNamedBy(entry.replace(/^!/, ''), dir) }));
  const byRealPath = new Map<string, ReportFile>();
  const emptyEntries: string[] = [];
  for (const [index, { entry, paths }] of matches.entries()) {
    if (entry.startsWith('!')) continue;
    const later = matches.slice(index + 1).filter((other) => other.entry.startsWith('!'));
    const takenBack = new Set(later.flatMap((other) => other.paths));
    const kept = paths.filter((path) => !takenBack.has(path));
    if (kept.length === 0) emptyEntries.push(entry);
    for (const path of kept) byRealPath.set(realpathSync(path), { name: nameOf(path, dir), path });
  }
  return { files: [...byRealPath.values()], emptyEntries };
}

function filesNamedBy(entry: string, dir: string): string[] {
  const path = resolve(dir, entry);
  const kind = kindOf(path);
  if (kind === 'file') return [path];
  // Packages bring reports of their own, as samples.
  const ignore = ['**/.git/**', ...(entry.includes('node_modules') ? [] : ['**/node_modules/**'])];
  const options = { absolute: true, dot: true, expandDirectories: false, ignore };
  const found =
    kind === 'folder'
      ? globSync('**/*.{xml,json,jsonl}', { ...options, cwd: path })
      : globSync(entry, { ...options, cwd: dir });
  return found.map((file) => resolve(file)).sort();
}

function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    return statSync(path).isDirectory() ? 'folder' : 'file';
  } catch {
    return undefined;
  }
}

function nameOf(path: string, dir: string): string {
  const inside = relative(dir, path);
  return (inside.startsWith(`..${sep}`) || isAbsolute(inside) ? path : inside).replaceAll(sep, '/');
}
