import { Composer, CST, Lexer, Parser, type Document } from 'yaml';
import type { Fault } from '../fault';
import { enforceLimit } from '../limits';
import { lineFinder } from './lines';
import type { Comment, YamlDocument } from './nodes';
import { syntaxFault, toNodes } from './to-nodes';

/** One YAML document, read by the `yaml` library. */
export function parseYaml(file: string, text: string): YamlDocument | Fault {
  const lineAt = lineFinder(text);
  const { document, comments } = compose(file, text, lineAt);
  const [error] = document?.errors ?? [];
  if (error) return syntaxFault(lineAt(error.pos[0]), error.message);
  const root = document?.contents ? toNodes(file, document.contents, lineAt) : undefined;
  return root && 'reason' in root ? root : { root, comments };
}

function compose(
  file: string,
  text: string,
  lineAt: (offset: number) => number,
): { document?: Document.Parsed; comments: Map<number, Comment> } {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  const comments = new Map<number, Comment>();
  let [count, previous] = [0, ''];
  for (const lexeme of new Lexer().lex(text)) {
    if (lexeme.startsWith('#') && previous !== CST.SCALAR) {
      const before = text.slice(text.lastIndexOf('\n', parser.offset) + 1, parser.offset);
      comments.set(lineAt(parser.offset), { text: lexeme.slice(1), alone: before.trim() === '' });
    }
    tokens.push(...parser.next(lexeme));
    enforceLimit('tokens', ++count, file);
    enforceLimit('nesting', parser.stack.length, file);
    previous = lexeme;
  }
  tokens.push(...parser.end());
  const [document] = new Composer({ schema: 'failsafe', uniqueKeys: false }).compose(tokens, true, text.length);
  return { document, comments };
}
