import { once } from '@molecule/gates-core/once';
import markdownIt from 'markdown-it';

export const markdownLimits = {
  /** Of one comment or description. */
  characters: 256 * 1024,
  /** A quotation takes one level and a list two. */
  levels: 64,
} as const;

/** Stands for a picture in a line's text. */
export const picture = '\ufffc';

/** One line of what a reader sees, so without HTML comments and markup. */
export interface ShownLine {
  text: string;
  /** The part of `text` that is neither code nor quoted. */
  prose: string;
  startsHeading: boolean;
  inCodeBlock: boolean;
}

const parser = once(() => {
  const markdown = markdownIt({ html: true });
  // At its own limit of nesting the parser drops the rest of the text. This drops the one line.
  markdown.block.ruler.before('table', 'too_deep', (state, line) => {
    if (state.level < markdownLimits.levels) return false;
    state.line = line + 1;
    return true;
  });
  return markdown;
});

// A comment, a tag or text. What is left open runs to the end, as in a browser, so nothing is scanned twice.
const htmlPiece = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][a-z\d-]*)[^>]*>?|(\n|[^\n][^<\n]*)/gi;

/** Reads the rendered page, since Markdown and the HTML within it can each hide or quote a line of the other. */
export function shownLines(markdown: string): ShownLine[] {
  const html = parser().render(markdown.replace(/^\ufeff/, ''));
  const blank = (): ShownLine => ({ text: '', prose: '', startsHeading: false, inCodeBlock: false });
  const open = { pre: 0, code: 0, blockquote: 0 };
  let line = blank();
  const lines = [line];
  for (const [, closes, name, text] of html.matchAll(htmlPiece)) {
    const tag = name?.toLowerCase() ?? '';
    if (text === '\n' || tag === 'br') lines.push((line = blank()));
    else if (text !== undefined) {
      const shown = text.replace(/&#?\w+;/g, (entity) => parser().utils.unescapeAll(entity));
      line.text += shown;
      if (open.pre + open.code + open.blockquote === 0) line.prose += shown;
      line.inCodeBlock ||= open.pre > 0;
    } else if (tag === 'pre' || tag === 'code' || tag === 'blockquote') {
      open[tag] = Math.max(0, open[tag] + (closes ? -1 : 1));
    } else if (tag === 'p') open.code = 0;
    else if (tag === 'img') line.text += picture;
    else if (/^h[1-6]$/.test(tag) && !closes) line.startsHeading = true;
  }
  return lines;
}
