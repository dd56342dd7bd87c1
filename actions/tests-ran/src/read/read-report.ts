import { createReadStream } from 'node:fs';
import { TextDecoder } from 'node:util';
import { CouldNotCheck, messageOf } from '@molecule/gates-core/base';
import { encodingOf } from '@molecule/gates-core/sources';
import type { ReportFile } from './find-reports';
import { GoJsonParser } from './go-json';
import { JunitParser } from './junit';
import { Malformed, type OnCase, type ReportParser } from './test-case';

/** Passes each test of a report on, and holds only a small piece of the file. Its first character tells the format. */
export async function readReport({ name, path }: ReportFile, onCase: OnCase): Promise<void> {
  let parser: ReportParser | undefined;
  let blankLines = 0;
  try {
    for await (const piece of textOf(path)) {
      const text = parser ? piece : piece.trimStart();
      if (!parser) blankLines += piece.slice(0, piece.length - text.length).split('\n').length - 1;
      if (text === '') continue;
      parser ??= text.startsWith('<') ? new JunitParser(onCase) : new GoJsonParser(onCase);
      parser.write(text);
    }
    if (!parser) throw new Malformed(1, 'the report is empty');
    parser.end();
  } catch (error) {
    if (error instanceof Malformed) {
      const remedy =
        'Make sure that the test command ends before this step. If this file is not a report, leave it out of "reports".';
      throw new CouldNotCheck(`${name}:${error.line + (parser ? blankLines : 0)}: ${error.message}. ${remedy}`);
    }
    if (!(error instanceof Object && 'syscall' in error)) throw error;
    throw new CouldNotCheck(`${name} cannot be read: ${messageOf(error)}. Make it readable, then run again.`);
  }
}

async function* textOf(path: string): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const bytes of createReadStream(path) as AsyncIterable<Buffer>) {
    decoder ??= decoderFor(bytes);
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder?.decode() ?? '';
}

/** PowerShell's `>` writes UTF-16, and an XML file may declare an older encoding. */
function decoderFor(start: Buffer): TextDecoder {
  const [, declared] = /^<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(start.toString('latin1', 0, 200)) ?? [];
  try {
    return new TextDecoder(declared ?? encodingOf(start));
  } catch {
    // The tags can be read in any case.
    return new TextDecoder();
  }
}
