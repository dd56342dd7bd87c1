import { inertLine, printable } from './inert-text';

const zeroWidthSpace = '\u200b';

/** Text that Markdown shows as it is. Gitea finds mentions, references and links after it has undone the escapes. */
export function markdownText(text: string): string {
  return printable(text)
    .replace(/[\\`*[\]|~$#]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&')
    .replace(/[&<>]/g, (character) => ({ '&': '&amp;', '<': '&lt;' })[character] ?? '&gt;')
    .replace(/@|[#!](?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi, `$&${zeroWidthSpace}`)
    .replace(/^\s+/, '')
    .replace(/^[-+=:]|(?<=^\d+)[.)](?= |$)/, '\\$&');
}

function fenceFor(text: string, shortest: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(shortest, longest + 1));
}

export function markdownCode(text: string): string {
  const content = inertLine(text) || ' ';
  const fence = fenceFor(content, 1);
  return fence.length === 1 ? `\`${content}\`` : `${fence} ${content} ${fence}`;
}

/** One of our sentences. What it puts in backticks is shown as code, and the rest as it is, quoted names included. */
export function markdownSentence(sentence: string): string {
  const pieces = sentence.split(/("[^"]*"|(?<![`\w])`[^`\n]+`(?![`\w]))/);
  // The full stop keeps a later piece from being treated as the start of a line.
  const asText = (piece: string, index: number): string =>
    index === 0 ? markdownText(piece) : markdownText(`.${piece}`).slice(1);
  return pieces
    .map((piece, index) =>
      index % 2 === 1 && piece.startsWith('`') ? markdownCode(piece.slice(1, -1)) : asText(piece, index),
    )
    .join('');
}

export function markdownBlock(lines: readonly string[], language = 'text'): string {
  const content = lines.map(inertLine).join('\n');
  const fence = fenceFor(content, 3);
  return `${fence}${language}\n${content}\n${fence}`;
}

/** A link if the address is a web page's, else the label alone. */
export function markdownLink(label: string, url: string): string {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) return markdownText(label);
  const address = new URL(url).href.replace(/[()|\\`[\]]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
  return `[${markdownText(label)}](${address})`;
}

/** The cells are Markdown already. A bar ends a cell even inside a code span. */
export function markdownTable(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replace(/(?<!\\)\|/g, '\\|')).join(' | ')} |`;
  return [line(header), line(header.map(() => '---')), ...rows.map(line)].join('\n');
}
