import { once } from '@molecule/gates-core/base';
import markdownIt, { type StateBlock } from 'markdown-it';

/** For one comment or description. */
export const markdownLimits = {
  characters: 256 * 1024,
  /** How often the parser may look at a line. Ordinary text takes two or three looks a line. */
  steps: 50_000,
  /** A quotation takes one level and a list two. */
  levels: 16,
} as const;

/** Stands for a picture in a line's text. */
export const picture = '\ufffc';

/** One line of what a reader sees, so without HTML comments and markup. */
export interface ShownLine {
  text: string;
  /** The part of `text` that is neither code nor quoted. */
  prose: string;
  /** The level of the heading that starts here, from 1 to 6. */
  heading?: number;
  /** A horizontal rule stands on this line. */
  isRule?: boolean;
  /** It is the title of a folded block. */
  isSummary?: boolean;
  /** It is within a folded block. */
  isFolded?: boolean;
  inCodeBlock: boolean;
}

class TooManySteps extends Error {}

/** Asked first about each line, also while the parser looks ahead, which a run of quotations makes it do again and again. */
function keepLimits(state: StateBlock, line: number, _endLine: number, looksAhead: boolean): boolean {
  const steps = Number(state.env.steps ?? 0) + 1;
  if (steps > markdownLimits.steps) throw new TooManySteps();
  state.env.steps = steps;
  if (looksAhead || state.level < markdownLimits.levels) return false;
  // At its own limit of nesting the parser would drop the rest of the text. This drops the one line.
  state.line = line + 1;
  return true;
}

const parser = once(() => {
  // A table pads each short row with cells, so a small one can fill the heap. Its rows read as well as plain lines.
  const markdown = markdownIt({ html: true }).disable('table');
  markdown.block.ruler.before('code', 'limits', keepLimits, { alt: ['paragraph', 'reference', 'blockquote', 'list'] });
  // Without their addresses, which a reference would repeat at each use.
  markdown.renderer.rules.link_open = () => '<a>';
  markdown.renderer.rules.image = () => '<img>';
  return markdown;
});

// A comment, a tag or text. What is left open runs to the end, as in a browser, so nothing is scanned twice.
const htmlPiece = /<!--(?:-?>|[^]*?(?:--!?>|$))|<(\/?)([a-z][a-z\d-]*)[^>]*>?|(\n|[^\n][^<\n]*)/gi;

/** Reads the rendered page, since Markdown and the HTML within it can each hide or quote a line of the other. */
export function shownLines(markdown: string): ShownLine[] | 'too-long' {
  if (markdown.length > markdownLimits.characters) return 'too-long';
  try {
    return linesOf(parser().render(markdown.replace(/^\ufeff/, '')));
  } catch (error) {
    if (error instanceof TooManySteps) return 'too-long';
    throw error;
  }
}

function linesOf(html: string): ShownLine[] {
  const blank = (): ShownLine => ({ text: '', prose: '', inCodeBlock: false });
  const open = { pre: 0, code: 0, blockquote: 0, details: 0 };
  let line = blank();
  const lines = [line];
  for (const [, closes, name, text] of html.matchAll(htmlPiece)) {
    const tag = name?.toLowerCase() ?? '';
    if (text === '\n' || tag === 'br') lines.push((line = { ...blank(), isSummary: line.isSummary }));
    else if (text !== undefined) {
      const shown = text.replace(/&#?\w+;/g, (entity) => parser().utils.unescapeAll(entity));
      line.text += shown;
      if (open.pre + open.code + open.blockquote === 0) line.prose += shown;
      line.inCodeBlock ||= open.pre > 0;
      line.isFolded ||= open.details > 0;
    } else if (tag === 'pre' || tag === 'code' || tag === 'blockquote') {
      open[tag] = Math.max(0, open[tag] + (closes ? -1 : 1));
    } else if (tag === 'p') open.code = 0;
    else if (tag === 'img') line.text += picture;
    else if (/^h[1-6]$/.test(tag) && !closes) line.heading = Number(tag[1]);
    else if (tag === 'hr') lines.push({ ...blank(), isRule: true }, (line = blank()));
    else if (tag === 'summary' || tag === 'details') {
      if (tag === 'details') open.details = Math.max(0, open.details + (closes ? -1 : 1));
      lines.push((line = { ...blank(), isSummary: tag === 'summary' && !closes }));
    }
  }
  return lines;
}
