/** The lines of a text, counted from 1. Each is cut out only when it is asked for. */
export class Lines {
  /** Where each line starts, and then where one more would start. */
  readonly starts: readonly number[];

  constructor(private readonly text: string) {
    const starts = [0];
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) starts.push(end + 1);
    starts.push(text.length + 1);
    this.starts = starts;
  }

  get count(): number {
    return this.starts.length - 1;
  }

  /** Without its line break. Empty if there is no such line. */
  textOf(line: number): string {
    const start = this.starts[line - 1];
    const next = this.starts[line];
    return start === undefined || next === undefined ? '' : this.text.slice(start, next - 1);
  }

  lineAt(offset: number): number {
    let [first, last] = [1, this.count];
    while (first < last) {
      const middle = (first + last) >> 1;
      if (offset < (this.starts[middle] ?? 0)) last = middle;
      else first = middle + 1;
    }
    return first;
  }
}
