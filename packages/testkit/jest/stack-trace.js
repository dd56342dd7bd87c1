import { findSourceMap } from 'node:module';
import { fileURLToPath, URL } from 'node:url';

const runnerFolder = new URL('.', import.meta.url).href;

function inSource(frame) {
  const [url, line, column] = [frame.getFileName(), frame.getLineNumber(), frame.getColumnNumber()];
  const entry = url?.startsWith('file:') ? findSourceMap(url)?.findEntry(line - 1, column - 1) : undefined;
  if (entry?.originalLine === undefined) return String(frame);
  const place = `${fileURLToPath(url)}:${entry.originalLine + 1}:${entry.originalColumn + 1}`;
  return String(frame).replace(`${url}:${line}:${column}`, () => place);
}

/** For `Error.prepareStackTrace`. Node's own writes a nameless function in a form that jest hides. */
export function formatStack(error, frames) {
  const shown = frames.filter((frame) => !frame.getFileName()?.startsWith(runnerFolder));
  return [Error.prototype.toString.call(error), ...shown.map(inSource)].join('\n    at ');
}
