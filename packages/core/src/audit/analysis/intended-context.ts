import { nearest } from '../../base/nearest';
import { listed, quoted } from '../../base/wording';
import { hasExpression } from '../../model/expressions/template';
import { compilePattern } from '../../model/protection/patterns';
import { patternOf, type PostedContext } from '../../model/workflows/contexts';
import type { Analysis } from './analysis';
import { likelyRename } from './likely-rename';
import { concernsPulls } from './ordinary-pull';
import { isCatchAll } from './requirements';

export interface Intended {
  readonly poster: PostedContext;
  /** All that the pattern was meant for. One that names no leg of a matrix was written for the whole job. */
  readonly posters: readonly PostedContext[];
  /** Why the pattern misses it, as a sentence. */
  readonly cause: string;
  /** The cause is more than a guess from likeness. */
  readonly certain: boolean;
}

const withoutEvent = (text: string): string => text.replace(/ \((push|pull[_-]request\w*|schedule|release)\)$/, '');
const asSeen = (text: string): string => text.normalize('NFKC').replace(/\p{Cf}/gu, '');
const wordsOf = (text: string): string =>
  text
    .split(/[\s,()]+/)
    .sort()
    .join(' ');

/** The patterns that require these contexts, for a fix. */
export function patternsFor(posters: readonly PostedContext[]): string {
  return listed([...new Set(posters.map((poster) => quoted(patternOf(poster))))], Infinity);
}

/** The context that a pattern which matches none was written for, if a known cause, a typo or a rename points to one. */
export function intendedContext(pattern: string, analysis: Analysis): Intended | undefined {
  const { profile } = analysis;
  // Pull request contexts come first: they are the ones to require.
  const candidates = analysis.contexts
    .filter(({ trigger }) => concernsPulls(trigger))
    .sort((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
  const plain = pattern.replace(/\\(.)/g, '$1');
  const stem = withoutEvent(plain);
  const lowered = compilePattern(pattern.toLowerCase(), profile);
  const stemOfJob = ({ context }: PostedContext, name: string): string =>
    `${context.slice(0, context.indexOf('/ '))}/ ${name}`;

  const causes: [(poster: PostedContext) => boolean, string][] = [
    [({ context }) => context === pattern, 'A pattern is a glob, so its brackets and braces need escaping.'],
    [({ context }) => context === plain.trim(), 'The spaces around the pattern are part of it.'],
    [
      ({ context }) => context.normalize() === plain.normalize(),
      'The two look the same, but their accented letters are composed differently in Unicode.',
    ],
    [
      ({ context }) => asSeen(context) === asSeen(plain),
      'The two look alike, but one has a no-break space, an invisible character or a full-width letter.',
    ],
    [({ context }) => withoutEvent(context) === plain, 'The pattern lacks the event that ends every context.'],
    [({ context }) => withoutEvent(context) === stem, `On ${profile.title} the job posts under another event.`],
    [({ context }) => 'matches' in lowered && lowered.matches(context.toLowerCase()), 'The letter case differs.'],
    [
      ({ context, leg }) => !!leg && wordsOf(context) === wordsOf(plain),
      'The server sorts matrix values by their keys, and does not keep the order in the file.',
    ],
    [
      ({ job }) => job.name === plain || job.key === plain,
      "A context holds the workflow's name and the event, not the job's name alone.",
    ],
    [
      (poster) =>
        !!poster.leg &&
        poster.job.hasName &&
        profile.namedJobsGetNoMatrixSuffix &&
        stem.startsWith(`${stemOfJob(poster, poster.job.name)} (`),
      `${profile.title} puts no matrix values after the name of a job that has a \`name\`. Use them in the name.`,
    ],
    [
      (poster) => !!poster.leg && `${stem} (`.startsWith(`${stemOfJob(poster, poster.job.name)} (`),
      'The job has a matrix, and posts one context for each leg, with its values as the server prints them.',
    ],
    [
      (poster) => poster.job.computedMatrix?.open !== undefined && stemOfJob(poster, poster.job.name) === stem,
      "The job's matrix is computed at run time, and each leg posts a context of its own, with its values.",
    ],
    [
      (poster) =>
        profile.evaluatesEveryJobName &&
        `${stem} (`.startsWith(`${stemOfJob(poster, poster.job.name)} (`) &&
        hasExpression(poster.job.name),
      `${profile.title} evaluates the expression in this job's name.`,
    ],
    [
      (poster) => stemOfJob(poster, poster.job.key) === stem,
      'The job has a `name`, which is used in place of its key.',
    ],
    [
      (poster) => !poster.caller && namesCalledJob(stem, poster),
      profile.expandsCalledWorkflows
        ? "The calling job posts under its own name, and each called job under the called workflow's name. No context contains both names."
        : `On ${profile.title} the jobs of a called workflow post nothing. Only the calling job does.`,
    ],
  ];
  const closest = (posters: readonly PostedContext[]): PostedContext | undefined => {
    const context = nearest(
      withoutEvent(plain),
      posters.map((poster) => withoutEvent(poster.context)),
    );
    return posters.find((poster) => withoutEvent(poster.context) === context);
  };
  const intended = (poster: PostedContext, cause: string, certain: boolean): Intended => {
    const legs = candidates.filter(({ job, trigger }) => job === poster.job && trigger === poster.trigger);
    return { poster, posters: poster.leg && !namesLeg(stem, legs) ? legs : [poster], cause, certain };
  };
  for (const [fits, cause] of causes) {
    const poster = closest(candidates.filter(fits));
    if (poster) return intended(poster, cause, true);
  }
  // The change tells what became of a context that it takes away, so a job that it leaves alone is never blamed.
  const matcher = compilePattern(pattern, profile);
  const lost = [...(analysis.renames ?? [])].filter(([old]) => 'matches' in matcher && matcher.matches(old));
  if (lost.length > 0) {
    const posters = candidates.filter(({ context }) => lost.some(([, successor]) => successor?.context === context));
    const [poster] = posters;
    const certain = lost.every(([, successor]) => successor?.isSure);
    const cause = `This change ${certain ? 'renames' : 'seems to rename'} the job or its workflow.`;
    return poster && { poster, posters, cause, certain };
  }
  const unrequired = candidates.filter((poster) =>
    analysis.requirementsOf(poster).every((each) => isCatchAll(each, poster)),
  );
  const unevaluated = closest(unrequired.filter((poster) => mayHaveBeenEvaluated(stem, poster)));
  if (unevaluated) {
    return intended(unevaluated, `${profile.title} leaves the expression in this job's name as it is written.`, false);
  }
  const renamed = likelyRename(plain, unrequired, candidates);
  return renamed && intended(renamed, 'The job or its workflow may have been renamed.', false);
}

/** Values stand in brackets after the name, or inside a name that holds an expression. */
function namesLeg(stem: string, legs: readonly PostedContext[]): boolean {
  return legs.some(
    ({ job }) =>
      !stem.endsWith(`/ ${job.name}`) &&
      !stem.endsWith(`/ ${job.key}`) &&
      (stem.endsWith(')') || hasExpression(job.name)),
  );
}

/** Whether the context still holds an expression, and the pattern has the same text around it. */
function mayHaveBeenEvaluated(stem: string, { context, job }: PostedContext): boolean {
  if (!hasExpression(context) || !hasExpression(job.name)) return false;
  const [start, end] = [context.slice(0, context.indexOf('${{')), job.name.slice(job.name.lastIndexOf('}}') + 2)];
  return stem.startsWith(start) && stem.slice(start.length).includes(end);
}

/** As GitHub names a called job, `<workflow> / <caller> / <job>`, or as newer servers do, `<called workflow> / <job>`. */
function namesCalledJob(stem: string, { context, job }: PostedContext): boolean {
  if (!job.uses) return false;
  return (
    stem.startsWith(`${withoutEvent(context)} / `) ||
    !!job.called?.jobs.some(({ name }) => stem === `${job.called?.name} / ${name}`)
  );
}
