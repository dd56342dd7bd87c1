import type { Lines } from '../../base/lines';

export interface Comment {
  /** What follows the `#`. */
  readonly text: string;
  /** No code stands before it on its line. */
  readonly alone: boolean;
}

const noComment = -1;

/** The comments of a text, by line. Half of a workflow can be comments, so each is cut out only when it is asked for. */
export class Comments {
  /** For each line, the column from which the first `#` starts a comment. */
  private readonly columns: Int32Array;

  constructor(private readonly lines: Lines) {
    this.columns = new Int32Array(lines.count + 1).fill(noComment);
  }

  add(line: number, column: number): void {
    this.columns[line] = column;
  }

  /** For lines that hold no code, up to `end` and without it. */
  addLines(first: number, end: number): void {
    this.columns.fill(0, first, end);
  }

  get(line: number): Comment | undefined {
    const column = this.columns[line] ?? noComment;
    if (column === noComment) return undefined;
    const text = this.lines.textOf(line);
    const start = text.indexOf('#', column);
    return start < 0 ? undefined : { text: text.slice(start + 1), alone: text.slice(0, start).trim() === '' };
  }

  *[Symbol.iterator](): Generator<[line: number, comment: Comment]> {
    for (let line = 1; line <= this.lines.count; line++) {
      const comment = this.get(line);
      if (comment) yield [line, comment];
    }
  }

  count(): number {
    return this.columns.filter((_, line) => this.get(line)).length;
  }
}
