import { groupBy } from '../../base/group-by';
import { applyEdits, type Edit } from '../../base/remedy';
import type { Profile } from '../profile/profile';
import type { ParsedSource } from '../workflows/source-text';
import { originalOffset } from '../yaml/decode';
import type { YamlNode } from '../yaml/nodes';
import { parseYaml } from '../yaml/parse';
import { collectionSplices } from './collection-splices';
import { expectedValue, splicedText } from './expected-value';
import type { NodeEdit } from './node-edits';
import { SourceLayout, type Splice } from './source-layout';
import { partSplice, replacingSplices } from './value-splices';

/**
 * The edits to the files' text that make these changes, or `undefined` if one of them cannot be made. The new text is
 * read back: it must hold the changes and no others, and every comment. So an edit through an alias is refused.
 */
export function toTextEdits(edits: readonly (NodeEdit | undefined)[], profile: Profile): Edit[] | undefined {
  if (!edits.every((edit) => edit !== undefined)) return undefined;
  const bySource = groupBy(edits, ({ source }) => source);
  if (new Set(edits.map(({ source }) => source.file)).size < bySource.size) return undefined;
  const all = [...bySource].map(([source, own]) => editsOfFile(source, own, profile));
  return all.every((each) => each !== undefined) ? all.flat() : undefined;
}

function editsOfFile(source: ParsedSource, edits: readonly NodeEdit[], profile: Profile): Edit[] | undefined {
  const layout = new SourceLayout(source);
  const byNode = groupBy(edits, ({ node }) => node);
  if (edits.some(({ node }) => node !== source.root && !layout.parentOf(node))) return undefined;
  const expected = JSON.stringify(expectedValue(source.root, byNode));
  const givesExpected = (splices: readonly Splice[]): boolean => {
    if (splices.some(({ start }, index) => start < (splices[index - 1]?.end ?? 0))) return false;
    const read = parseYaml(source.file, applyEdits(source.text, splices), profile);
    if ('reason' in read || read.comments.count() < source.comments.count()) return false;
    return JSON.stringify(expectedValue(read.root)) === expected;
  };

  // A scalar is rewritten only if its new text does not fit the way in which it is written now.
  for (const rewritesScalars of edits.some(({ kind }) => kind === 'splice') ? [false, true] : [false]) {
    const splices = [...valueSplices(byNode, layout, rewritesScalars), ...memberSplices(edits, layout)]
      .filter(({ start, end, text }) => text !== source.text.slice(start, end))
      .sort((a, b) => a.start - b.start || a.end - b.end);
    if (givesExpected(splices)) return splices.map((splice) => inOriginal(splice, source));
  }
  return undefined;
}

function valueSplices(
  byNode: ReadonlyMap<YamlNode, readonly NodeEdit[]>,
  layout: SourceLayout,
  rewritesScalars: boolean,
): Splice[] {
  return [...byNode].flatMap(([node, edits]) => {
    if (rewritesScalars && node.kind === 'scalar' && edits.some(({ kind }) => kind === 'splice')) {
      return replacingSplices(node, splicedText(node.text, edits), layout);
    }
    return edits.flatMap((edit) => {
      if (edit.kind === 'replace') return replacingSplices(node, edit.value, layout);
      if (edit.kind === 'comment') return layout.commentsAbove(node.start, [`# ${edit.text}`]);
      return edit.kind === 'splice' && node.kind === 'scalar' ? partSplice(node, edit.range, edit.text, layout) : [];
    });
  });
}

function memberSplices(edits: readonly NodeEdit[], layout: SourceLayout): Splice[] {
  const byCollection = groupBy(
    edits.filter(({ kind }) => kind === 'add' || kind === 'remove'),
    ({ kind, node }) => (kind === 'add' ? node : layout.parentOf(node)),
  );
  // Where an inner and an outer collection end together, what is added to the inner one comes first.
  const innerFirst = [...byCollection].sort(([a], [b]) => (b?.start ?? 0) - (a?.start ?? 0));
  return innerFirst.flatMap(([collection, own]) => {
    if (collection?.kind !== 'list' && collection?.kind !== 'map') return [];
    const removed = new Set(own.filter(({ kind }) => kind === 'remove').map(({ node }) => node));
    const added = own.filter((edit) => edit.kind === 'add').sort((a, b) => a.index - b.index);
    return collectionSplices(collection, { added, removed }, layout);
  });
}

/** New lines end as the line of the edit does, or else as the file's first line. */
function inOriginal(splice: Splice, source: ParsedSource): Edit {
  const [start, end] = [originalOffset(source, splice.start), originalOffset(source, splice.end)];
  const lineEndIn = (text: string): string | undefined => /\r\n?|\n/.exec(text)?.[0];
  const lineEnd = lineEndIn(source.original.slice(start)) ?? lineEndIn(source.original) ?? '\n';
  return { file: source.file, start, end, text: splice.text.replaceAll('\n', lineEnd) };
}
