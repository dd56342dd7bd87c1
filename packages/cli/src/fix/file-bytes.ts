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
      const present = Buffer.from((await (await snapshot.find(fixed.file))?.read()) ?? []);
      const encoding = encodingOf(present);
      const encode = (text: string): Buffer => {
        if (encoding === 'utf-8') return Buffer.from(text);
        const bytes = Buffer.from(text, 'utf16le');
        return encoding === 'utf-16be' ? bytes.swap16() : bytes;
      };
      const [oldBytes, newBytes] = [encode(fixed.before), encode(fixed.after)];
      // Another run may have made the very same edit meanwhile.
      if (!present.equals(oldBytes) && !present.equals(newBytes)) {
        throw new CouldNotCheck(
          `Nothing was written: ${fixed.file} has changed since it was read, or is too long for the server to read it whole. Check the file, then run again.`,
        );
      }
      return { ...fixed, isUtf8: encoding === 'utf-8', oldBytes, newBytes };
    }),
  );
}
