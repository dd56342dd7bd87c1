import { minifySync, transformSync } from '@swc/core';
import { parse, type AnyNode, type Node, type Program } from 'acorn';
import { full } from 'acorn-walk';

export interface Compact {
  readonly code: string;
  readonly tree: Program;
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

// With one character beyond Latin-1, V8 would keep the whole chunk at two bytes a character.
const format = { comments: false, asciiOnly: true } as const;
const longLine = 120;

// A function without a name of its own takes that of its variable. To find too many of these does no harm.
const functionVariable = /\b(?:const|let|var) ([\w$]+)(?::.+?)? =\s*(?:async\b|function\b|[(<]|[\w$]+ =>)/g;

/** JavaScript without types, comments and white space. Local variables get short names, unless they name a function. */
export function compact(source: string, filename: string): Compact {
  const reserved = [...source.matchAll(functionVariable)].flatMap(([, name]) => name ?? []);
  // By default, swc picks the letters by how often the file has them, so that a small change would rename everything.
  const mangle = { toplevel: false, keep_fnames: true, keep_classnames: true, disableCharFreq: true, reserved };
  const { code } = transformSync(source, {
    filename,
    swcrc: false,
    isModule: 'unknown',
    minify: true,
    inputSourceMap: false,
    jsc: {
      target: 'es2023',
      parser: { syntax: filename.endsWith('.ts') ? 'typescript' : 'ecmascript' },
      minify: { compress: false, mangle, format },
    },
  });
  return parsed(code);
}

/** A module with only these exports, and what they need. */
export function withOnlyExports({ code, tree }: Compact, names: readonly string[]): Compact {
  const edits = tree.body.flatMap((node) => {
    if (node.type !== 'ExportNamedDeclaration' || node.declaration || node.source) return [];
    const kept = node.specifiers.filter(({ exported }) => names.includes(code.slice(exported.start, exported.end)));
    return { ...node, text: `export{${kept.map(({ start, end }) => code.slice(start, end)).join()}};` };
  });
  const compress = { defaults: false, unused: true, side_effects: true, toplevel: true };
  return parsed(minifySync(edited(code, edits), { module: true, compress, mangle: false, format }).code);
}

/** Gives each part of a long block or list its own line, so that a stack trace and a diff point to something small. */
export function lineBreaks(tree: Program): Edit[] {
  const breaks: Edit[] = [];
  full(tree, (node) => {
    if (node.type !== 'Program' && node.end - node.start <= longLine) return;
    let lineStart = -Infinity;
    for (const part of partsOf(node)) {
      if (!part || (node.type === 'ArrayExpression' && part.end - lineStart <= longLine)) continue;
      lineStart = part.start;
      if (part.start > 0) breaks.push({ start: part.start, end: part.start, text: '\n' });
    }
  });
  return breaks;
}

function partsOf(node: AnyNode): readonly (Node | null)[] {
  switch (node.type) {
    case 'Program':
    case 'BlockStatement':
    case 'ClassBody':
      return node.body;
    case 'SwitchStatement':
      return node.cases;
    case 'SwitchCase':
      return node.consequent;
    case 'ObjectExpression':
      return node.properties;
    case 'ArrayExpression':
      return node.elements;
    default:
      return [];
  }
}

/** The edits must not overlap. */
export function edited(code: string, edits: readonly Edit[]): string {
  const sorted = edits.toSorted((left, right) => left.start - right.start || left.end - right.end);
  const pieces = sorted.map(({ start, text }, index) => code.slice(sorted[index - 1]?.end ?? 0, start) + text);
  return pieces.join('') + code.slice(sorted.at(-1)?.end ?? 0);
}

function parsed(code: string): Compact {
  return { code, tree: parse(code, { ecmaVersion: 'latest', sourceType: 'module' }) };
}
