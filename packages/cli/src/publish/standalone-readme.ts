import { posix } from 'node:path';
import type { Definition, Nodes } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * A README from `folder`, for a repository of its own. `published` maps each file that goes along to its new path.
 * A link to any other file becomes its text.
 */
export function standaloneReadme(readme: string, folder: string, published: ReadonlyMap<string, string>): string {
  const retarget = (url: string): string | undefined => {
    if (/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(url)) return url;
    const path = url.replace(/[?#].*/s, '');
    const moved = published.get(posix.join(path.startsWith('/') ? '.' : folder, path));
    return moved && moved + url.slice(path.length);
  };
  // The parser counts its offsets from after a byte-order mark.
  const text = readme.replace(/^\uFEFF/, '');
  const nodes = flatten(fromMarkdown(text));
  const definitions = nodes.filter((node): node is Definition => node.type === 'definition');

  const edits = nodes.flatMap((node): Edit[] => {
    const named = 'identifier' in node && definitions.find(({ identifier }) => identifier === node.identifier);
    const url = 'url' in node ? node.url : named ? named.url : undefined;
    if (url === undefined) return [];
    const target = retarget(url);
    if (target === undefined) return unlink(node);
    const at = text.lastIndexOf(url, spanOf(node).end - url.length);
    return 'url' in node && at >= spanOf(node).start ? [{ start: at, end: at + url.length, text: target }] : [];
  });
  return edits
    .sort((left, right) => right.start - left.start)
    .reduce((edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end), text);
}

function unlink(node: Nodes): Edit[] {
  const { start, end } = spanOf(node);
  const children = 'children' in node ? node.children.map(spanOf) : [];
  const [first, last] = [children[0], children.at(-1)];
  if (!first || !last) return [{ start, end, text: ('alt' in node && node.alt) || '' }];
  return [
    { start, end: first.start, text: '' },
    { start: last.end, end, text: '' },
  ];
}

function flatten(node: Nodes): Nodes[] {
  return [node, ...('children' in node ? node.children.flatMap(flatten) : [])];
}

function spanOf({ position }: Nodes): { start: number; end: number } {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}
