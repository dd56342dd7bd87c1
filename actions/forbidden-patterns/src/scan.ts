import { CouldNotCheck } from '@molecule/gates-core/base';
import type { SnapshotFile } from '@molecule/gates-core/sources';
import { addedLines } from './added-lines';
import { inBatches } from './batches';
import { limits } from './limits';
import { appliesTo, type Exemption, type Rule } from './policy';
import type { Scope } from './scope';
import { printableLine, printablePath } from './secrecy';
import { bannedLines, readLines, TooSlow } from './text-lines';

export interface Hit {
  readonly rule: Rule;
  readonly file: string;
  /** Absent for a banned path. */
  readonly line?: number;
  readonly excerpt?: string;
  /** The file's old path, where the rule did not apply. */
  readonly movedFrom?: string;
}

export interface Scan {
  /** The first of them, up to the limit. */
  readonly hits: Hit[];
  hitCount: number;
  /** The files that a rule judged or that are exempt from one. */
  readonly judged: Set<SnapshotFile>;
  readonly binaries: string[];
  readonly tooLarge: string[];
}

export async function scan(scope: Scope): Promise<Scan> {
  const { policy, files } = scope;
  const result: Scan = { hits: [], hitCount: 0, judged: new Set(), binaries: [], tooLarge: [] };
  const record = (hit: () => Hit): void => {
    if (result.hitCount++ < limits.findings) result.hits.push(hit());
  };
  const rulesFor = (path: string, bans: Rule['bans']): Rule[] =>
    policy.rules.filter((rule) => rule.bans === bans && appliesTo(path, rule, policy));
  const shown = (path: string): string => printablePath(path, policy);

  for (const file of files) {
    const { path } = file;
    if (policy.exemptions.some((exemption) => exemption.file === path)) result.judged.add(file);
    for (const rule of rulesFor(path, 'paths')) {
      result.judged.add(file);
      if (rule.matches(path)) record(() => ({ rule, file: shown(path) }));
    }
  }

  const toRead = files.filter(({ path }) => rulesFor(path, 'lines').length > 0);
  for await (const [file, lines] of inBatches(toRead, readLines)) {
    if (typeof lines === 'string') {
      (lines === 'binary' ? result.binaries : result.tooLarge).push(shown(file.path));
      continue;
    }
    result.judged.add(file);
    const found = rulesFor(file.path, 'lines').map((rule) => ({ rule, indexes: search(rule, file, lines, scope) }));
    // Most files hold nothing banned, and their past need not be read.
    if (found.every(({ indexes }) => indexes.length === 0)) continue;
    const earlier = await scope.earlier?.(file, lines);
    const added = earlier && (await addedSince(earlier, file, lines));
    for (const { rule, indexes } of found) {
      const movedFrom = earlier && !appliesTo(earlier.path, rule, policy) ? shown(earlier.path) : undefined;
      for (const index of movedFrom || !added ? indexes : indexes.filter((at) => added.has(at))) {
        const excerpt = (): string | undefined => printableLine(lines[index] ?? '', policy);
        record(() => ({ rule, file: shown(file.path), line: index + 1, excerpt: excerpt(), movedFrom }));
      }
    }
  }
  return result;
}

/** Judged on the whole file at the head, so that an exemption is not called unused because a change left it alone. */
export async function unusedExemptions(scope: Scope): Promise<Exemption[]> {
  const unused: Exemption[] = [];
  for (const exemption of scope.policy.exemptions) {
    const { rule } = exemption;
    const file = rule.covers(exemption.file) ? await scope.head.find(exemption.file) : undefined;
    if (!file || !(await mayBreak(rule, file, scope))) unused.push(exemption);
  }
  return unused;
}

async function mayBreak(rule: Rule, file: SnapshotFile, scope: Scope): Promise<boolean> {
  if (rule.bans === 'paths') return rule.matches(file.path);
  const lines = await readLines(file);
  return typeof lines === 'string' ? lines === 'too large' : search(rule, file, lines, scope).length > 0;
}

function search(rule: Rule, file: SnapshotFile, lines: readonly string[], { policy }: Scope): number[] {
  try {
    return bannedLines(rule, lines);
  } catch (error) {
    if (!(error instanceof TooSlow)) throw error;
    const path = printablePath(file.path, policy);
    throw new CouldNotCheck(`In ${path}, ${error.message}. Simplify its expression, or exclude the file.`);
  }
}

async function addedSince(earlier: SnapshotFile, file: SnapshotFile, lines: readonly string[]): Promise<Set<number>> {
  if (earlier.id === file.id) return new Set();
  const old = await readLines(earlier);
  return addedLines(typeof old === 'string' ? [] : old, lines);
}
