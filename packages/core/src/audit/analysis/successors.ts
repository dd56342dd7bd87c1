import { nearest } from '../../base/nearest';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import type { Successor } from './branch-facts';
import { contextsOnlyIn } from './changed-contexts';
import { likelyRename } from './likely-rename';

/** Each context that a change takes away, with the one that it adds in its place, if there is one. */
export function renamesBetween(before: Analysis, after: Analysis): Map<string, Successor | undefined> {
  const [gone, gained] = [contextsOnlyIn(before, after), contextsOnlyIn(after, before)];
  const successorOf = (old: PostedContext): Successor | undefined => {
    const closest = (posters: readonly PostedContext[]): string | undefined =>
      nearest(
        old.context,
        posters.map(({ context }) => context),
      );
    const sure = closest(successorsOf(old, gone, gained));
    const context =
      sure ??
      likelyRename(old.context, gained, after.contexts)?.context ??
      closest(gained.filter((now) => takesPlaceOf(now, old)));
    return context === undefined ? undefined : { context, isSure: sure !== undefined };
  };
  return new Map(gone.map((old) => [old.context, successorOf(old)]));
}

/** A job with a new key stands where the old one stood, in a file that has as many jobs as before. */
function takesPlaceOf({ workflow, job }: PostedContext, old: PostedContext): boolean {
  const { file, jobs } = old.workflow;
  const isSameShape = workflow.file === file && workflow.jobs.length === jobs.length;
  return isSameShape && workflow.jobs[jobs.indexOf(old.job)] === job && jobs.every(({ key }) => key !== job.key);
}

/** The new contexts of the same job. A job is known by its key in its file, else by what it does. */
export function successorsOf(
  old: PostedContext,
  gone: readonly PostedContext[],
  gained: readonly PostedContext[],
): PostedContext[] {
  const ofEvent = (posters: readonly PostedContext[]): PostedContext[] =>
    posters.filter(({ event }) => event === old.event);
  const onPulls = gained.filter(({ event }) => event === 'pull_request');
  const candidates = ofEvent(gained).length > 0 ? ofEvent(gained) : onPulls;
  const inSameFile = ({ place }: PostedContext): boolean => place.file === old.place.file;
  const isOnlyJob = (posters: readonly PostedContext[]): boolean => new Set(posters.map(({ job }) => job)).size === 1;
  const work = workOf(old.job);
  const signs: ((poster: PostedContext) => boolean)[] = [
    (poster) => inSameFile(poster) && poster.job.key === old.job.key,
    ({ job }) => work.length > 0 && workOf(job).join('\n') === work.join('\n'),
    ({ job }) => job.key === old.job.key && workOf(job).some((step) => work.includes(step)),
    (poster) =>
      inSameFile(poster) &&
      isOnlyJob(ofEvent(gone).filter(inSameFile)) &&
      workOf(poster.job).includes(work.at(-1) ?? ''),
  ];
  const found = signs.map((sign) => candidates.filter(sign)).find((posters) => posters.length > 0) ?? [];
  // Jobs that do the same work are told apart by their keys, where those have stayed.
  const sameKey = found.filter(({ job }) => job.key === old.job.key);
  return sameKey.length > 0 ? sameKey : found;
}

function workOf({ uses, steps }: Job): string[] {
  const work = [uses?.text, ...steps.map((step) => step.run?.trim() ?? step.uses?.split('@')[0])];
  return work.filter((text): text is string => !!text && !text.endsWith('/checkout'));
}
