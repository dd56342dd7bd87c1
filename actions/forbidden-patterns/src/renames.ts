import { posix } from 'node:path';
import type { ChangedFile } from '@molecule/gates-core/sources/changed-files';
import type { SnapshotFile } from '@molecule/gates-core/sources/snapshot';
import { surplusLines } from './added-lines';
import { inBatches } from './batches';
import { limits } from './limits';
import { readLines } from './text-lines';

/** As for git, half of a file has to stay for it to be the same file. */
const leastSimilarity = 0.5;

/** Finds the removed file that a new one was before. Each can have become only one: a copy adds its text anew. */
export class Renames {
  private readonly unclaimed: Set<SnapshotFile>;
  private readonly unchanged = new Map<string, SnapshotFile>();

  constructor(changes: readonly ChangedFile[]) {
    this.unclaimed = new Set(changes.flatMap(({ before, after }) => (before && !after ? [before] : [])));
    const byContent = new Map<string | undefined, SnapshotFile[]>();
    for (const file of this.unclaimed) byContent.set(file.id, [...(byContent.get(file.id) ?? []), file]);
    for (const { path, before, after } of changes) {
      const source = after && !before && byContent.get(after.id)?.shift();
      if (source && this.unclaimed.delete(source)) this.unchanged.set(path, source);
    }
  }

  async sourceOf(file: SnapshotFile, lines: readonly string[]): Promise<SnapshotFile | undefined> {
    const same = this.unchanged.get(file.path);
    if (same) return same;
    let best: { source: SnapshotFile; similarity: number } | undefined;
    for await (const [source, old] of inBatches(this.candidatesFor(file), readLines)) {
      const similarity = typeof old === 'string' ? 0 : similarityOf(old, lines);
      if (similarity >= leastSimilarity && similarity > (best?.similarity ?? 0)) best = { source, similarity };
    }
    if (best) this.unclaimed.delete(best.source);
    return best?.source;
  }

  /** Those of the same name first, then those nearest in size. */
  private candidatesFor({ path, size }: SnapshotFile): SnapshotFile[] {
    const distance = (other: SnapshotFile): number =>
      posix.basename(other.path) === posix.basename(path) ? -1 : Math.abs(other.size - size);
    return [...this.unclaimed].sort((a, b) => distance(a) - distance(b)).slice(0, limits.renameCandidates);
  }
}

function similarityOf(before: readonly string[], after: readonly string[]): number {
  const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length + 1, 0);
  const surplus = surplusLines(before, after);
  return lengthOf(after.filter((_line, index) => !surplus.has(index))) / Math.max(lengthOf(before), lengthOf(after));
}
