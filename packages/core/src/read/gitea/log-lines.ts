import { StringDecoder } from 'node:string_decoder';

/** Gitea stores 64 KiB of a line, after its timestamp. */
const longestLine = 65 * 1024;

/** Hands over each line of a log as it streams in, and tells whether there was any. A proxy's page throws. */
export async function forEachLogLine(body: AsyncIterable<Uint8Array>, take: (line: string) => void): Promise<boolean> {
  const decoder = new StringDecoder('utf8');
  let hasText = false;
  let unfinished = '';
  for await (const chunk of body) {
    const text = decoder.write(chunk);
    if (!hasText && /^\s*[<{]/.test(text)) throw new Error('the answer is an HTML page or JSON, so not a log');
    hasText ||= text.trim() !== '';
    text.split('\n').forEach((piece, index) => {
      if (index > 0) {
        take(unfinished);
        unfinished = '';
      }
      unfinished += piece.slice(0, longestLine - unfinished.length);
    });
  }
  if (unfinished !== '') take(unfinished);
  return hasText;
}
