import { posix } from 'node:path';
import type { ChangedFile, SnapshotFile } from '@molecule/gates-core/sources';
import { inBatches } from './batches';
import { limits } from './limits';
import { readContent } from './text/content';
import { fingerprintOf, similarityOf, type Fingerprint } from './text/fingerprint';

/** As for git, half of a file has to stay for it to be the same file. */
const leastSimilarity = 0.5;

/** Finds the removed file that a new one was before. Each can have become only one: a copy adds its text again. */
export class Renames {
  private readonly unclaimed: Set<SnapshotFile>;
  private readonly unchanged = new Map<SnapshotFile, SnapshotFile>();
  /** Each removed file is read once. One that is no text has no fingerprint. */
  private readonly fingerprints = new Map<SnapshotFile, Fingerprint | undefined>();
  private lastSearch: Promise<unknown> = Promise.resolve();

  constructor(changes: readonly ChangedFile[]) {
    this.unclaimed = new Set(changes.flatMap(({ before, after }) => (before && !after ? [before] : [])));
    const byContent = new Map<string | undefined, SnapshotFile[]>();
    for (const file of this.unclaimed) byContent.set(file.id, [...(byContent.get(file.id) ?? []), file]);
    for (const { before, after } of changes) {
      const source = after && !before && byContent.get(after.id)?.shift();
      if (source && this.unclaimed.delete(source)) this.unchanged.set(after, source);
    }
  }

  /** Searches run one after another, so that two files never claim the same source. */
  async sourceOf(file: SnapshotFile, text: Buffer): Promise<SnapshotFile | undefined> {
    const same = this.unchanged.get(file);
    if (same || this.unclaimed.size === 0) return same;
    const search = this.lastSearch.then(() => this.claimSource(file, fingerprintOf(text)));
    this.lastSearch = search;
    return search;
  }

  private async claimSource(file: SnapshotFile, print: Fingerprint): Promise<SnapshotFile | undefined> {
    const nearestInSize = (files: SnapshotFile[]): SnapshotFile[] =>
      files
        .sort((a, b) => Math.abs(a.size - file.size) - Math.abs(b.size - file.size))
        .slice(0, limits.renameCandidates);
    // Files of the same name come first, so that moving a whole folder does not compare each file with every other.
    const name = `/${posix.basename(file.path)}`;
    const sameName = [...this.unclaimed].filter(({ path }) => path.endsWith(name) || path === name.slice(1));
    const source =
      (await this.mostSimilar(nearestInSize(sameName), print)) ??
      (await this.mostSimilar(nearestInSize([...this.unclaimed]), print));
    if (source) this.unclaimed.delete(source);
    return source;
  }

  private async mostSimilar(files: readonly SnapshotFile[], print: Fingerprint): Promise<SnapshotFile | undefined> {
    const unread = files.filter((file) => !this.fingerprints.has(file));
    for await (const [file, text] of inBatches(unread, readContent)) {
      this.fingerprints.set(file, typeof text === 'string' ? undefined : fingerprintOf(text));
    }
    let best: { file: SnapshotFile; similarity: number } | undefined;
    for (const file of files) {
      const old = this.fingerprints.get(file);
      const similarity = old ? similarityOf(old, print, leastSimilarity) : 0;
      if (similarity > (best?.similarity ?? 0)) best = { file, similarity };
    }
    return best?.file;
  }
}
