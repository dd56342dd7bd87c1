import type { Edit } from '../../base/remedy';
import type { ParsedSource } from '../workflows/source-text';
import type { ListNode, MapNode, Range, YamlNode } from '../yaml/nodes';

/** An edit whose offsets count in a source's `text`. */
export type Splice = Omit<Edit, 'file'>;

export type Collection = ListNode | MapNode;

/** Finds the things of a file that no node stands for: lines, dashes, comments, and what holds a node. */
export class SourceLayout {
  readonly text: string;
  /** How far the file indents one level. */
  readonly step: number;
  private readonly parents = new Map<YamlNode, Collection>();

  constructor(private readonly source: ParsedSource) {
    this.text = source.text;
    this.adopt(source.root);
    const nested = childrenOf(source.root).find((child) => child.kind === 'map' && !child.flow);
    this.step = (nested && this.columnOf(nested.start) - this.columnOf(source.root.start)) || 2;
  }

  parentOf(node: YamlNode): Collection | undefined {
    return this.parents.get(node);
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    return end < 0 ? this.text.length : end;
  }

  columnOf(offset: number): number {
    return offset - this.lineStart(offset);
  }

  startsItsLine(offset: number): boolean {
    return this.text.slice(this.lineStart(offset), offset).trim() === '';
  }

  /** The quote that a scalar is written in, if any. */
  quoteOf(node: YamlNode | undefined): string | undefined {
    const first = node?.kind === 'scalar' && node.start < node.end ? this.text[node.start] : undefined;
    return first === '"' || first === "'" ? first : undefined;
  }

  /** Each entry of a collection, from its key or its dash to the end of its value. */
  entriesOf(collection: Collection): (Range & { readonly value: YamlNode })[] {
    const entries =
      collection.kind === 'map' ? collection.pairs : collection.items.map((value) => ({ key: value, value }));
    const column = this.columnOf(collection.start);
    return entries.map(({ key, value }) => {
      if (collection.flow) return { start: key.start, end: value.end, value };
      let line = this.lineStart(key.start);
      const isAtDash = (): boolean => this.text[line + column] === '-' && this.startsItsLine(line + column);
      while (collection.kind === 'list' && line > collection.start && !isAtDash()) line = this.lineStart(line - 1);
      return { start: line + column, end: value.end, value };
    });
  }

  /** The comments that start in a range, each with its `#`. */
  commentsIn({ start, end }: Range): string[] {
    const found: string[] = [];
    for (
      let [at, line] = [start, this.source.lines.lineAt(start)];
      at < end;
      [at, line] = [this.lineEnd(at) + 1, line + 1]
    ) {
      const comment = this.source.comments.get(line);
      if (comment && this.lineEnd(at) - comment.text.length <= end) found.push(`#${comment.text}`);
    }
    return found;
  }

  /** The comments of a range inside brackets, as text that can stand in its place. */
  commentsInFlow(range: Range): string {
    const lineBreak = `\n${' '.repeat(this.indentAt(range.end))}`;
    return this.commentsIn(range)
      .map((comment) => ` ${comment}${lineBreak}`)
      .join('');
  }

  /** The start of the comment lines directly above an offset's line, or of that line if there are none. */
  commentBlockStart(offset: number): number {
    let start = this.lineStart(offset);
    for (let line = this.source.lines.lineAt(offset) - 1; this.source.comments.get(line)?.alone; line--) {
      start = this.lineStart(start - 1);
    }
    return start;
  }

  /** Writes comments above the entry of a block that starts at an offset. */
  commentsAbove(start: number, comments: readonly string[]): Splice {
    return { start, end: start, text: [...comments, ''].join(`\n${' '.repeat(this.columnOf(start))}`) };
  }

  private indentAt(offset: number): number {
    return this.text.slice(this.lineStart(offset), this.lineEnd(offset)).search(/[^ ]|$/);
  }

  private adopt(node: YamlNode): void {
    if (node.kind !== 'list' && node.kind !== 'map') return;
    for (const child of childrenOf(node)) {
      this.parents.set(child, node);
      this.adopt(child);
    }
  }
}

function childrenOf(node: YamlNode): readonly YamlNode[] {
  if (node.kind === 'list') return node.items;
  return node.kind === 'map' ? node.pairs.flatMap(({ key, value }) => [key, value]) : [];
}
