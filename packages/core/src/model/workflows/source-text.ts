import type { Lines } from '../../base/lines';
import type { Place } from '../../base/place';
import type { Comments } from '../yaml/comments';
import type { DecodedFile } from '../yaml/decode';
import { entriesOf, resolved, type YamlDocument, type YamlNode } from '../yaml/nodes';
import { rangeInScalar } from '../yaml/scalar-offsets';

/** A workflow file's lines and comments. */
export interface SourceText {
  readonly file: string;
  readonly text: string;
  readonly lines: Lines;
  readonly comments: Comments;
}

/** A workflow file that is valid YAML. */
export interface ParsedSource extends SourceText, DecodedFile, YamlDocument {}

/** A part of a workflow, as it is written. An edit starts from here. Never copy these fields into a finding. */
export interface Written {
  readonly source: ParsedSource;
  readonly node: YamlNode;
}

export function placeAt({ file, lines }: SourceText, line: number): Place {
  return { file, line, excerpt: lines.textOf(line) };
}

/** The line that holds the character at `offset` of a step's `run` script. */
export function placeInScript({ source, node }: Written, offset: number): Place {
  const script = resolved(entriesOf(node).get('run')?.value ?? node);
  if (script.kind !== 'scalar') return placeAt(source, script.line);
  const { start } = rangeInScalar(source.text, script, { start: offset, end: offset });
  return placeAt(source, source.lines.lineAt(start));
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
