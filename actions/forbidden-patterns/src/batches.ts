import type { SnapshotFile } from '@molecule/gates-core/sources';

const batchBytes = 8 * 2 ** 20;
const batchFiles = 500;

/** Reads files many at a time, which costs one git process a batch, and never holds more than one batch. */
export async function* inBatches<T>(
  files: readonly SnapshotFile[],
  read: (file: SnapshotFile) => Promise<T>,
  weigh = (file: SnapshotFile): number => file.size,
): AsyncGenerator<readonly [SnapshotFile, T]> {
  let batch: SnapshotFile[] = [];
  let bytes = 0;
  for (const [index, file] of files.entries()) {
    batch.push(file);
    bytes += weigh(file);
    if (bytes < batchBytes && batch.length < batchFiles && index < files.length - 1) continue;
    yield* await Promise.all(batch.map(async (member) => [member, await read(member)] as const));
    [batch, bytes] = [[], 0];
  }
}
