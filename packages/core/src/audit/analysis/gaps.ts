import type { Place } from '../../base/place';
import { usualScenarios, type Scenario } from '../../model/pulls/scenario';
import { skippedStandInMeets, type PostedContext } from '../../model/workflows/contexts';
import { isPathFilter } from '../../model/workflows/filters';
import { triggersOf, type Analysis } from './analysis';
import { findGap, firesAt, verdictAt } from './ordinary-pull';
import { possiblePosters, type Requirement } from './requirements';

/** A scenario in which no job runs for a required pattern, whatever files the pull request changes. */
export interface Gap {
  readonly requirement: Requirement;
  readonly scenario: Scenario;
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
  const posters = possiblePosters(requirement);
  const scenario = requirement.external ? undefined : findGap(triggersOf(posters), analysis);
  if (!scenario) return undefined;
  const isFiltered = ({ trigger }: PostedContext): boolean =>
    verdictAt(trigger, scenario, [], analysis).outcome === 'filtered';
  // A filter that keeps pushes to the default branch is right, so the pull request's own trigger is blamed first.
  const pullsFirst = posters.toSorted((a, b) => Number(a.event === 'push') - Number(b.event === 'push'));
  const skipped = analysis.filteredPostsSkipped
    ? pullsFirst.find(
        (poster) => isFiltered(poster) && skippedStandInMeets(requirement.matcher, poster, analysis.profile),
      )
    : undefined;
  const poster =
    skipped ??
    posters.find(({ trigger }) => usualScenarios.some((other) => firesAt(trigger, other, analysis))) ??
    posters.find(({ trigger }) => trigger.event !== 'push') ??
    posters[0];
  if (!poster) return undefined;

  const { trigger } = poster;
  const verdict = verdictAt(trigger, scenario, [], analysis);
  const blamed =
    verdict.outcome === 'filtered'
      ? verdict.blame.find((filter) => !isPathFilter(filter))
      : trigger.filters.find(({ key }) => key === 'types');
  const branchCause = trigger.event === 'push' ? 'head-branch' : 'target-branch';
  const cause = skipped ? 'skipped' : verdict.outcome === 'filtered' ? branchCause : 'types';
  return { requirement, scenario, poster, place: (blamed ?? trigger).place, cause };
}
