import type { Place } from '../../base/place';
import type { Comment } from '../yaml/nodes';

/** A workflow file's lines and comments. */
export interface SourceText {
  readonly file: string;
  readonly lines: readonly string[];
  /** By line. */
  readonly comments: ReadonlyMap<number, Comment>;
}

export function placeAt({ file, lines }: SourceText, line: number): Place {
  return { file, line, excerpt: lines[line - 1] ?? '' };
}

/** The first line of the run of comment lines that ends just above `line`; `line` itself if there is none. */
export function commentBlockStart({ comments }: SourceText, line: number): number {
  let start = line;
  while (comments.get(start - 1)?.alone) start--;
  return start;
}

/** The comments from the block above `first` down to `line`. */
export function commentsAround(source: SourceText, line: number, first = line): string {
  const texts: string[] = [];
  for (let at = commentBlockStart(source, Math.min(first, line)); at <= line; at++) {
    const comment = source.comments.get(at);
    if (comment) texts.push(comment.text.trim());
  }
  return texts.join('\n');
}
