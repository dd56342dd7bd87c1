import type { FixedFile } from '@molecule/gates-core/audit';
import { CouldNotCheck } from '@molecule/gates-core/base';
import { encodingOf, type Snapshot } from '@molecule/gates-core/sources';

export interface FileChange extends FixedFile {
  readonly isUtf8: boolean;
  readonly oldBytes: Buffer;
  readonly newBytes: Buffer;
}

/** The new bytes of each file, in the encoding that it has now. */
export function encodeChanges(files: readonly FixedFile[], snapshot: Snapshot): Promise<FileChange[]> {
  return Promise.all(
    files.map(async (fixed) => {
      const oldBytes = Buffer.from((await (await snapshot.find(fixed.file))?.read()) ?? []);
      const encoding = encodingOf(oldBytes);
      const encode = (text: string): Buffer => {
        if (encoding === 'utf-8') return Buffer.from(text);
        const bytes = Buffer.from(text, 'utf16le');
        return encoding === 'utf-16be' ? bytes.swap16() : bytes;
      };
      if (!encode(fixed.before).equals(oldBytes)) {
        throw new CouldNotCheck(
          `Nothing was written: ${fixed.file} has changed since it was read, or is too long for the server to read it whole. Check the file, then run again.`,
        );
      }
      return { ...fixed, isUtf8: encoding === 'utf-8', oldBytes, newBytes: encode(fixed.after) };
    }),
  );
}
