import { posix } from 'node:path';
import { nearest } from '../../base/nearest';
import { once } from '../../base/once';
import type { Matcher } from '../../model/patterns/matcher';
import { compilePattern } from '../../model/protection/patterns';
import { requiredPatterns } from '../../model/protection/protection';
import { mightMatch, type PostedContext } from '../../model/workflows/contexts';
import type { Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import type { Dormant } from './dormant';
import { concernsPulls, runsForSomePull } from './ordinary-pull';
import { gateStatusesIn } from './own-statuses';

/** A required pattern, and what can meet it. */
export interface Requirement {
  readonly pattern: string;
  readonly matcher: Matcher;
  /** The contexts that it matches of jobs that run on a push or a pull request. */
  readonly posters: readonly PostedContext[];
  /** Contexts whose names are not known until they run, and that it may match. */
  readonly doubtful: readonly PostedContext[];
  /** Something other than a job's own status meets it. */
  readonly external: boolean;
  /** What would have met it. */
  readonly dormant: readonly Dormant[];
}

/** A required pattern that does not compile. */
export interface DroppedPattern {
  readonly pattern: string;
  readonly reason: string;
}

export function readRequirements(
  facts: BranchFacts,
  live: readonly Workflow[],
  contexts: readonly PostedContext[],
  dormant: readonly Dormant[],
): { requirements: Requirement[]; dropped: DroppedPattern[] } {
  const { profile, protection, external = [] } = facts;
  const onPulls = contexts.filter(({ trigger }) => concernsPulls(trigger));
  const externals = external.map((pattern) => compilePattern(pattern, profile)).filter((glob) => 'matches' in glob);
  const ofGates = once(() => gateStatusesIn(live).map(({ context }) => context));
  const requirements: Requirement[] = [];
  const dropped: DroppedPattern[] = [];

  for (const pattern of new Set(protection ? requiredPatterns(protection) : [])) {
    const matcher = compilePattern(pattern, profile);
    if ('invalid' in matcher) {
      dropped.push({ pattern, reason: matcher.invalid });
      continue;
    }
    const matches = ({ context }: PostedContext): boolean => matcher.matches(context);
    const posters = onPulls.filter(matches);
    const isListed =
      external.includes(pattern) ||
      externals.some((glob) => glob.matches(matcher.literal ?? pattern)) ||
      (posters.length === 0 && external.some((name) => matcher.matches(name)));
    // A workflow for tags or for the branch itself would not meet `*` on a pull request, even if it were repaired.
    const wouldMeet = (poster: PostedContext, { cause }: Dormant): boolean =>
      matches(poster) &&
      (cause === 'trigger' || !isCatchAll({ matcher }, poster) || runsForSomePull(poster.trigger, facts));
    const meantFor = dormant.filter((source) => source.contexts?.some((poster) => wouldMeet(poster, source)));
    requirements.push({
      pattern,
      matcher,
      posters,
      doubtful: onPulls.filter((posted) => posted.undecided && !matches(posted) && mightMatch(matcher, posted)),
      external:
        isListed || (posters.length === 0 && meantFor.length === 0 && ofGates().some((name) => matcher.matches(name))),
      dormant: meantFor.length > 0 ? meantFor : unreadableSources(pattern, matcher, live, dormant),
    });
  }
  return { requirements, dropped };
}

/** Whether the pattern would match any job of that workflow, as `*` and `CI / *` do, and so does not name this one. */
export function isCatchAll({ matcher }: Pick<Requirement, 'matcher'>, { context, workflow }: PostedContext): boolean {
  // A workflow's name may hold a slash too.
  const titleEnd = context.indexOf('/ ', context.startsWith(workflow.name) ? workflow.name.length : 0);
  return matcher.matches(`${context.slice(0, titleEnd)}/ \u2026${context.slice(context.lastIndexOf(' ('))}`);
}

export function isUnmet({ posters, doubtful, external }: Requirement): boolean {
  return posters.length === 0 && doubtful.length === 0 && !external;
}

/** Every context that may meet the pattern. A fault that holds for all of them is certain. */
export function possiblePosters({ posters, doubtful }: Requirement): PostedContext[] {
  return [...posters, ...doubtful];
}

export function looksLikeActions(pattern: string): boolean {
  return /(^|\s|\*)\/ |\((push|pull_request\w*)\)$/.test(pattern);
}

/** As `*` does. */
export function matchesAnyJob(matcher: Matcher): boolean {
  return matcher.prefix === '' && matcher.matches('any / job (pull_request)');
}

/** A file that is not even YAML has no known contexts: it is the suspect for a pattern that names no known workflow. */
function unreadableSources(
  pattern: string,
  matcher: Matcher,
  live: readonly Workflow[],
  dormant: readonly Dormant[],
): Dormant[] {
  const unreadable = dormant.filter(({ contexts }) => contexts === undefined);
  if (matchesAnyJob(matcher)) return unreadable;
  if (
    !looksLikeActions(pattern) ||
    live.some(({ name }) => pattern.toLowerCase().startsWith(`${name} /`.trim().toLowerCase()))
  )
    return [];
  const stemOf = ({ place }: Dormant): string => posix.parse(place.file).name;
  const stem = nearest(pattern.split(' / ')[0] ?? '', unreadable.map(stemOf));
  return unreadable.filter((source) => stemOf(source) === stem).slice(0, 1);
}
