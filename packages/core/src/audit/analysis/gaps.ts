import type { Place } from '../../base/place';
import type { PostedContext } from '../../model/workflows/contexts';
import { isPathFilter } from '../../model/workflows/filters';
import { triggersOf, type Analysis } from './analysis';
import { findGap, firesAt, moments, verdictAt, type Moment } from './ordinary-pull';
import type { Requirement } from './requirements';

/** A moment at which no job runs for a required pattern, whatever files the pull request changes. */
export interface Gap {
  readonly requirement: Requirement;
  readonly moment: Moment;
  /** The job that comes nearest to running, and the key that stops it. */
  readonly poster: PostedContext;
  readonly place: Place;
  /** `skipped`: Gitea posts the context as skipped, which passes. */
  readonly cause: 'types' | 'target-branch' | 'head-branch' | 'skipped';
}

export function gapsOf(analysis: Analysis, cause: Gap['cause']): Gap[] {
  return analysis.requirements
    .flatMap((requirement) => gapOf(requirement, analysis) ?? [])
    .filter((gap) => gap.cause === cause);
}

function gapOf(requirement: Requirement, analysis: Analysis): Gap | undefined {
  const { posters, external, doubtful } = requirement;
  const moment = external || doubtful.length > 0 ? undefined : findGap(triggersOf(posters), analysis);
  if (!moment) return undefined;
  const isFiltered = ({ trigger }: PostedContext): boolean =>
    verdictAt(trigger, moment, [], analysis).outcome === 'filtered';
  const skipped = analysis.filteredPostsSkipped
    ? posters.find((poster) => isFiltered(poster) && !poster.caller)
    : undefined;
  const poster =
    skipped ??
    posters.find(({ trigger }) => moments.some((other) => firesAt(trigger, other, analysis))) ??
    posters.find(({ trigger }) => trigger.event !== 'push') ??
    posters[0];
  if (!poster) return undefined;

  const { trigger } = poster;
  const verdict = verdictAt(trigger, moment, [], analysis);
  const blamed =
    verdict.outcome === 'filtered'
      ? verdict.blame.find((filter) => !isPathFilter(filter))
      : trigger.filters.find(({ key }) => key === 'types');
  const branchCause = trigger.event === 'push' ? 'head-branch' : 'target-branch';
  const cause = skipped ? 'skipped' : verdict.outcome === 'filtered' ? branchCause : 'types';
  return { requirement, moment, poster, place: (blamed ?? trigger).place, cause };
}
