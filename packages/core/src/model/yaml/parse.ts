import type { Fault } from '../fault';
import { enforceLimit, workflowLimits } from '../limits';
import type { Profile } from '../profile/profile';
import { BlockReader } from './block-reader';
import { Cursor, YamlError } from './cursor';
import { FlowReader } from './flow-reader';
import type { YamlDocument } from './nodes';

const documentStart = /---(?=[ \t\n]|$)/y;

/**
 * One YAML document as Go's yaml reads it. A library that follows the standard will not do: Gitea runs files that the
 * standard forbids (a list or a quote that goes on at a lesser indentation) and ignores ones that it allows (a tab on
 * an empty line, `"\/"`), and either mistake would be a wrong verdict.
 */
export function parseYaml(file: string, text: string, profile: Profile): YamlDocument | Fault {
  const cursor = new Cursor(file, text, profile.readsYamlWithVersion4);
  try {
    skipPreamble(cursor);
    const flow = new FlowReader(cursor);
    const root = new BlockReader(cursor, flow).read(-1, false);
    if (cursor.char === ':') cursor.fail('the text before this colon is not a key');
    // Whatever else follows the root is never read, such as the rest of a file whose first line is indented.
    const { lines, comments } = cursor;
    if (lines.count > workflowLimits.comments.most) enforceLimit('comments', comments.count(), file);
    return {
      root,
      lines,
      comments,
      values: flow.count,
      hasAliases: flow.hasAliases,
      hasLeadingBlank: flow.hasLeadingBlank,
    };
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    return { line: error.line, reason: `it is not valid YAML: ${error.message}`, fix: error.fix };
  }
}

function skipPreamble(cursor: Cursor): void {
  let hasDirective = false;
  for (cursor.skipToToken(); cursor.column === 0 && cursor.char === '%'; cursor.skipToToken()) {
    hasDirective = true;
    if (!/^%(YAML[ \t]+1\.1[ \t]*(#|$)|TAG[ \t])/.test(cursor.takeRestOfLine())) {
      cursor.fail('the server knows no directive but `%YAML 1.1` and `%TAG`', 'remove the line');
    }
  }
  if (cursor.column === 0 && cursor.take(documentStart)) cursor.mayOpenBlock = false;
  else if (hasDirective) cursor.fail('no `---` follows the directive', 'remove the directive');
}
