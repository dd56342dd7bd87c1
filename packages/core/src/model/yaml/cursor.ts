import { Lines } from '../../base/lines';
import { oncePerKey } from '../../base/once';
import { Comments } from './comments';

export class YamlError extends Error {
  constructor(
    readonly line: number,
    problem: string,
    readonly fix = 'correct the YAML at this line or just above it',
  ) {
    super(problem);
  }
}

/** Go's yaml looks this far for a comment that continues a block of them, over tabs too. */
const nextComment = /[ \t\n]{1,511}(?=#)/y;
const spaces = / +/y;
const spacesAndComments = / *(?:#[^\n]*)?(?:\n *(?:#[^\n]*)?){0,1000}/y;

const alignedLines = oncePerKey((column: number) => new RegExp(`[^\\n]*(?:\\n {${column}}[^\\n]+){0,1000}`, 'y'));
const margins = oncePerKey((column: number) => new RegExp(`\n${' '.repeat(column)}`, 'g'));

/** A position in YAML text, which collects the comments that it passes. */
export class Cursor {
  position = 0;
  line = 1;
  /** How many flow collections are open. */
  flowDepth = 0;
  /** Whether a block map or list may start here: at the start of a line, or after `-`, `?` or a lone `:`. */
  mayOpenBlock = true;
  /** Where the text of the last plain or block scalar ended. Its reader moves on over the blanks that follow. */
  scalarEnd = 0;
  readonly lines: Lines;
  readonly comments: Comments;
  private lineStart = 0;
  /** Where `skipToToken` last stopped. Each block that ends there asks again. */
  private lastToken = -1;

  constructor(
    readonly file: string,
    readonly text: string,
    /** Version 4 of Go's yaml allows more in anchors and in the plain scalars of a flow collection. */
    readonly isVersion4: boolean,
  ) {
    this.lines = new Lines(text);
    this.comments = new Comments(this.lines);
  }

  /** Empty at the end of the text. */
  get char(): string {
    return this.text.charAt(this.position);
  }

  /** -1 at the end of the text, which closes every block. */
  get column(): number {
    return this.position < this.text.length ? this.position - this.lineStart : -1;
  }

  isBlankAt(offset: number): boolean {
    const char = this.text.charAt(this.position + offset);
    return char === ' ' || char === '\n' || char === '\t' || char === '';
  }

  /** At `char` with a blank after it. */
  isAtIndicator(char: string): boolean {
    return this.char === char && this.isBlankAt(1);
  }

  /** Takes what a sticky expression matches here, and does not count the line breaks in it. */
  take(expression: RegExp): string {
    expression.lastIndex = this.position;
    if (!expression.test(this.text)) return '';
    const start = this.position;
    this.position = expression.lastIndex;
    return this.text.slice(start, this.position);
  }

  takeRestOfLine(): string {
    const start = this.position;
    this.position = (this.lines.starts[this.line] ?? 0) - 1;
    return this.text.slice(start, this.position);
  }

  /** Takes the rest of this line, and of each line directly after it that has text from the same column on. */
  takeAlignedLines(): string {
    const { column } = this;
    const written = this.take(alignedLines(column));
    this.countLines();
    return written.replace(margins(column), '\n');
  }

  takeLineBreak(): boolean {
    if (this.char !== '\n') return false;
    this.lineStart = ++this.position;
    this.line++;
    this.mayOpenBlock = true;
    return true;
  }

  skipSpaces(most = Infinity): void {
    const { text, position } = this;
    if (most <= 0 || text[position] !== ' ') return;
    spaces.lastIndex = position;
    spaces.test(text);
    this.position = Math.min(spaces.lastIndex, position + most);
  }

  skipBlanks(): void {
    const { text } = this;
    while (text[this.position] === ' ' || text[this.position] === '\t') this.position++;
  }

  takeComment(): boolean {
    if (this.char !== '#') return false;
    this.comments.add(this.line, this.column);
    this.takeRestOfLine();
    return true;
  }

  /** Moves over blanks, comments and line breaks. */
  skipToToken(): void {
    if (this.position === this.lastToken) return;
    const { text, position, line, lineStart } = this;
    spacesAndComments.lastIndex = position;
    spacesAndComments.test(text);
    const end = spacesAndComments.lastIndex;
    const next = text[end];
    if (next === '\t' || next === '\n') return this.skipLineByLine();
    this.position = this.lastToken = end;
    const lastLine = this.countLines();
    if (lastLine > line) this.mayOpenBlock = true;
    else if (next !== undefined) return;

    if (position < end && text[position] !== '\n') this.comments.add(line, position - lineStart);
    const codeLine = next === undefined ? lastLine + 1 : lastLine;
    if (codeLine > line + 1) this.comments.addLines(line + 1, codeLine);
  }

  /** Brings `line` up to the position. */
  private countLines(): number {
    const { position } = this;
    const { starts } = this.lines;
    let { line } = this;
    while ((starts[line] ?? Infinity) <= position) line++;
    this.lineStart = starts[line - 1] ?? 0;
    return (this.line = line);
  }

  /** Whether a tab is allowed depends on where it stands. */
  private skipLineByLine(): void {
    let tabsAllowedUpTo = 0;
    do {
      if (this.flowDepth > 0 || !this.mayOpenBlock || this.position < tabsAllowedUpTo) this.skipBlanks();
      else this.skipSpaces();
      if (this.char === '\t') this.failOnTab();
      const continuesBlock = this.mayOpenBlock;
      if (this.takeComment() && continuesBlock) {
        nextComment.lastIndex = this.position;
        if (nextComment.test(this.text)) tabsAllowedUpTo = nextComment.lastIndex;
      }
    } while (this.takeLineBreak());
  }

  fail(problem: string, fix?: string): never {
    throw new YamlError(this.line, problem, fix);
  }

  failOnTab(): never {
    return this.fail('a tab is used to indent', 'indent with spaces, also on lines that are otherwise empty');
  }
}
