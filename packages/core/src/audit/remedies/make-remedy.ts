import { diffLines } from 'diff';
import { applyEdits, type Edit, type Remedy } from '../../base/remedy';
import { toTextEdits } from '../../model/edits/text-edits';
import type { BranchFacts } from '../analysis/branch-facts';
import type { Proposal } from '../analysis/proposal';
import { readableWorkflows } from './apply-remedy';

/** A proposal as data; `undefined` if its edits cannot be made, or if it would change nothing. */
export function remedyOf(
  { title, safe, edits: changes = [], add = [], remove = [] }: Proposal,
  facts: BranchFacts,
): Remedy | undefined {
  const edits = toTextEdits(changes, facts.profile);
  // A called workflow of another repository may have the path of one of ours.
  const isOurs = changes.every((change) =>
    readableWorkflows(facts).some(
      ({ source }) => source.file === change?.source.file && source.original === change.source.original,
    ),
  );
  if (!edits || !isOurs) return undefined;
  const { patterns: listed = [], checksEnabled } = facts.protection ?? {};
  const patterns = {
    add: [...new Set(add)].filter((pattern) => !checksEnabled || !listed.includes(pattern)),
    remove: [...new Set(remove)].filter((pattern) => listed.includes(pattern) && !add.includes(pattern)),
  };
  const changesPatterns = patterns.add.length + patterns.remove.length > 0;
  if (edits.length === 0 && !changesPatterns) return undefined;
  return { title, safe, ...(edits.length > 0 && { edits }), ...(changesPatterns && { patterns }) };
}

/** One remedy that does what two do in turn. The offsets of the second count in the text that the first leaves. */
export function joinRemedies(first: Remedy, second: Remedy, facts: BranchFacts): Remedy {
  const edits = readableWorkflows(facts).flatMap(({ file, source: { original } }) => {
    const [earlier = [], later = []] = [first, second].map(({ edits = [] }) =>
      edits.filter((edit) => edit.file === file),
    );
    if (earlier.length === 0 || later.length === 0) return [...earlier, ...later];
    return editsBetween(file, original, applyEdits(applyEdits(original, earlier), later));
  });
  const add = [first, second].flatMap(({ patterns }) => patterns?.add ?? []);
  const remove = first.patterns?.remove ?? [];
  return {
    title: `${first.title}, and ${second.title}`,
    safe: first.safe && second.safe,
    ...(edits.length > 0 && { edits }),
    ...(add.length + remove.length > 0 && { patterns: { add, remove } }),
  };
}

function editsBetween(file: string, before: string, after: string): Edit[] {
  const edits: Edit[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const { start = offset, text = '' } = (edits.at(-1)?.end === offset && edits.pop()) || {};
      edits.push({ file, start, end, text: added ? text + value : text });
    }
    offset = end;
  }
  return edits;
}
