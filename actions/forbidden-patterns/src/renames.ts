import { posix } from 'node:path';
import type { ChangedFile, SnapshotFile } from '@molecule/gates-core/sources';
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
    const distance = ({ size }: SnapshotFile): number => Math.abs(size - file.size);
    const candidates = [...this.unclaimed].sort((a, b) => distance(a) - distance(b));
    // Namesakes first, so that moving a whole folder does not compare each file with every other.
    const namesakes = candidates.filter(({ path }) => posix.basename(path) === posix.basename(file.path));
    const source = (await mostSimilar(namesakes, lines)) ?? (await mostSimilar(candidates, lines));
    if (source) this.unclaimed.delete(source);
    return source;
  }
}

async function mostSimilar(
  files: readonly SnapshotFile[],
  lines: readonly string[],
): Promise<SnapshotFile | undefined> {
  let best: { file: SnapshotFile; similarity: number } | undefined;
  for await (const [file, old] of inBatches(files.slice(0, limits.renameCandidates), readLines)) {
    const similarity = typeof old === 'string' ? 0 : similarityOf(old, lines);
    if (similarity >= leastSimilarity && similarity > (best?.similarity ?? 0)) best = { file, similarity };
  }
  return best?.file;
}

function similarityOf(before: readonly string[], after: readonly string[]): number {
  const lengthOf = (lines: readonly string[]): number => lines.reduce((sum, line) => sum + line.length + 1, 0);
  const surplus = surplusLines(before, after);
  return lengthOf(after.filter((_line, index) => !surplus.has(index))) / Math.max(lengthOf(before), lengthOf(after));
}
