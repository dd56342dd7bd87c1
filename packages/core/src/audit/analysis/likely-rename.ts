import { distance } from 'fastest-levenshtein';
import { uniqueBy } from '../../base/group-by';
import type { PostedContext } from '../../model/workflows/contexts';

/** The two halves of `<workflow> / <job> (<event>)`, in lower case. */
interface Names {
  readonly workflow: string;
  readonly job: string;
}

/**
 * The one job whose context differs from `wanted` as a typo or a small rename does. Likeness alone is not enough: the
 * nearest name to `build` may be `lint`, and to require that in its place would leave the build unchecked.
 */
export function likelyRename(
  wanted: string,
  candidates: readonly PostedContext[],
  all: readonly PostedContext[],
): PostedContext | undefined {
  const old = namesOf(wanted);
  const workflowIsGone = all.every(({ context }) => namesOf(context).workflow !== old.workflow);
  const sameWorkflow = ({ workflow }: Names): boolean => workflow === old.workflow;
  const likeliestFirst: ((now: Names) => boolean)[] = [
    (now) => wordsOf(now.workflow + now.job).join('') === wordsOf(old.workflow + old.job).join(''),
    (now) => sameWorkflow(now) && isTypo(old.job, now.job),
    (now) => workflowIsGone && now.job === old.job,
    (now) => sameWorkflow(now) && sharesAllWords(old.job, now.job),
    (now) => workflowIsGone && isTypo(old.workflow, now.workflow) && isTypo(old.job, now.job),
  ];
  for (const fits of likeliestFirst) {
    const fitting = candidates.filter(({ context }) => fits(namesOf(context)));
    const jobs = uniqueBy(fitting, ({ job }) => job);
    const edits = ({ context }: PostedContext): number => distance(old.job, namesOf(context).job);
    if (jobs.length > 0) return jobs.length === 1 ? fitting.sort((a, b) => edits(a) - edits(b))[0] : undefined;
  }
  return undefined;
}

function namesOf(context: string): Names {
  const stem = context.toLowerCase().replace(/ \(([a-z_]*\*?)\)$/, '');
  const slash = stem.includes('/ ') ? stem.indexOf('/ ') : stem.indexOf('/');
  return { workflow: stem.slice(0, Math.max(slash, 0)).trim(), job: stem.slice(slash + 1).trim() };
}

/** One typo in four letters, and two at most. Two letters that changed places are one typo. */
function isTypo(left: string, right: string): boolean {
  const letters = (text: string): string => [...text].sort().join('');
  const mistakes = distance(left, right) - Number(letters(left) === letters(right));
  return mistakes <= Math.min(2, Math.floor(Math.max(left.length, right.length) / 4));
}

/** As `test` and `unit-tests` do. */
function sharesAllWords(left: string, right: string): boolean {
  const [fewer = [], more = []] = [left, right]
    .map((name) => wordsOf(name).map((word) => word.replace(/(?<=...)(s|ing)$/, '')))
    .sort((a, b) => a.length - b.length);
  return fewer.length > 0 && fewer.every((word) => more.includes(word));
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}]+/gu) ?? [];
}
