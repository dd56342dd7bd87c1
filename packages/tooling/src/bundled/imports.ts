import type { AnyNode, Identifier, ImportDeclaration, Literal, Node, Program } from 'acorn';
import { full } from 'acorn-walk';

export interface Import {
  readonly specifier: string;
  readonly kind: 'import' | 'require';
  /** The quoted specifier. */
  readonly place: Node;
  /** Of an `import` statement. */
  readonly statement?: ImportDeclaration;
}

export const nameOf = (node: Identifier | Literal): string => String(node.type === 'Literal' ? node.value : node.name);

/** Every way in which a module names another. */
export function importsIn(tree: Program, file: string): Import[] {
  const imports: Import[] = [];
  full(tree, (node) => {
    const isRequire = node.type === 'CallExpression' && isName(node.callee, 'require');
    const place = isRequire ? node.arguments[0] : 'source' in node && node.source;
    if (!place) return;
    if (place.type !== 'Literal') throw new Error(`${file} imports a name that is known only at run time.`);
    const statement = node.type === 'ImportDeclaration' ? node : undefined;
    imports.push({ specifier: nameOf(place), kind: isRequire ? 'require' : 'import', place, statement });
  });
  return imports;
}

/** The exports that a statement takes. For `import * as v`, they are the names that follow `v.` in the module. */
export function namesTakenBy({ specifiers }: ImportDeclaration, tree: Program): string[] {
  return specifiers.flatMap((specifier) => {
    if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
    if (specifier.type === 'ImportDefaultSpecifier') return 'default';
    const names: string[] = [];
    full(tree, (node) => {
      if (node.type !== 'MemberExpression' || !isName(node.object, specifier.local.name)) return;
      if (node.property.type === 'Identifier') names.push(node.property.name);
    });
    return names;
  });
}

/** Where a module has the name from that it only hands on, as in `export { name } from './file'`. */
export function sourceOfExport({ body }: Program, name: string): { specifier: string; name: string } | undefined {
  for (const node of body) {
    if (node.type !== 'ExportNamedDeclaration' || !node.source) continue;
    const found = node.specifiers.find(({ exported }) => nameOf(exported) === name);
    if (found) return { specifier: nameOf(node.source), name: nameOf(found.local) };
  }
  return undefined;
}

function isName(node: AnyNode, name: string): boolean {
  return node.type === 'Identifier' && node.name === name;
}
