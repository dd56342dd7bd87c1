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
  readonly lines: readonly string[];
  readonly comments: Comments;
  private lineStart = 0;

  constructor(
    readonly file: string,
    readonly text: string,
    /** Version 4 of Go's yaml allows more in anchors and in the plain scalars of a flow collection. */
    readonly isVersion4: boolean,
  ) {
    this.lines = text.split('\n');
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

  /** Takes what a sticky expression matches here, which must not be a line break. */
  take(expression: RegExp): string {
    expression.lastIndex = this.position;
    if (!expression.test(this.text)) return '';
    const start = this.position;
    this.position = expression.lastIndex;
    return this.text.slice(start, this.position);
  }

  takeRestOfLine(): string {
    const rest = this.textOfLine(this.line).slice(this.position - this.lineStart);
    this.position += rest.length;
    return rest;
  }

  /** Takes the rest of this line, and of each line directly after it that has text from the same column on. */
  takeAlignedLines(): string {
    const { column } = this;
    const margin = ' '.repeat(column);
    const taken = [this.takeRestOfLine()];
    for (
      let next = this.lines[this.line];
      next && next.length > column && next.startsWith(margin);
      next = this.lines[this.line]
    ) {
      taken.push(next.slice(column));
      this.lineStart = this.position + 1;
      this.position = this.lineStart + next.length;
      this.line++;
    }
    return taken.join('\n');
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
    while (this.char === ' ' || this.char === '\t') this.position++;
  }

  takeComment(): boolean {
    if (this.char !== '#') return false;
    this.comments.add(this.line, this.column);
    this.takeRestOfLine();
    return true;
  }

  /** Moves over blanks, comments and line breaks. */
  skipToToken(): void {
    const { text, position, line } = this;
    spacesAndComments.lastIndex = position;
    spacesAndComments.test(text);
    const end = spacesAndComments.lastIndex;
    const next = text.charAt(end);
    if (next === '\t' || next === '\n') return this.skipLineByLine();
    this.position = end;
    let endOfLine = this.lineStart + this.textOfLine(line).length;
    if (end < endOfLine) return;

    if (position < endOfLine) this.comments.add(line, position - this.lineStart);
    while (endOfLine < end) {
      this.lineStart = endOfLine + 1;
      endOfLine = this.lineStart + this.textOfLine(++this.line).length;
      this.mayOpenBlock = true;
    }
    this.comments.addLines(line + 1, next === '' ? this.line + 1 : this.line);
  }

  private textOfLine(line: number): string {
    return this.lines[line - 1] ?? '';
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
