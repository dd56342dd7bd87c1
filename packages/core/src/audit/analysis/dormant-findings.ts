import { oncePerKey } from '../../base/once';
import type { Severity } from '../../base/rule';
import type { Analysis } from './analysis';
import type { Found } from './define-rule';
import type { Dormant } from './dormant';
import { wedgeByFailure } from './invalid-file-wedges';
import { runsForSomePull } from './ordinary-pull';
import type { Proposal } from './proposal';
import { isUnmet, type Requirement } from './requirements';
import { hole, wedge } from './witnesses';

/** A wedge where a pattern waits for what never runs, a hole where only a wildcard covered it, else `harmless`. */
export function judgeDormant(
  analysis: Analysis,
  cause: Dormant['cause'],
  harmless: Severity,
  remedies?: (dormant: Dormant, analysis: Analysis) => (Proposal | undefined)[],
): Found[] {
  const postedFor = oncePerKey(
    (requirement: Requirement) => new Set(analysis.runningPostersOf(requirement).map(({ context }) => context)),
  );
  return analysis.dormant
    .filter((dormant) => dormant.cause === cause)
    .flatMap((dormant): Found[] => {
      const common = {
        message: dormant.problem,
        fix: dormant.fix,
        propose: remedies && (() => remedies(dormant, analysis)),
        ...dormant.place,
      };
      const harm = harmOf(dormant, analysis, postedFor);
      return harm.length > 0
        ? harm.map((found) => ({ ...common, ...found }))
        : [{ ...common, severity: dormant.isMeant ? 'note' : harmless }];
    });
}

type Harm = Pick<Found, 'explanation' | 'pattern' | 'job' | 'context' | 'affects' | 'notShown'> & {
  severity: 'error';
} & ReturnType<typeof wedge | typeof hole>;

function harmOf(dormant: Dormant, analysis: Analysis, postedFor: (requirement: Requirement) => Set<string>): Harm[] {
  const { branch, profile } = analysis;
  const isReached = profile.readsJobsAtDetection || dormant.contexts?.length !== 0;
  if (dormant.crashesEvent && isReached && analysis.requirements.length > 0) {
    const explanation = `${profile.title} crashes on this file, and drops the other workflows of the event with it.`;
    const affects = analysis.requirements.filter(({ external }) => !external).map(({ pattern }) => pattern);
    return [{ severity: 'error', explanation, affects, ...wedge(analysis, 'gets no checks') }];
  }
  const byFailure = wedgeByFailure(dormant, analysis);
  const harms = analysis.requirements
    .filter(({ pattern }) => !byFailure?.affects?.includes(pattern))
    .filter((requirement) => requirement.dormant.includes(dormant) && !requirement.external)
    .flatMap((requirement): Harm[] => {
      const { pattern, matcher } = requirement;
      const meant = dormant.contexts?.filter(({ context }) => matcher.matches(context));
      const stillPosted = postedFor(requirement);
      const isStuck = isUnmet(requirement);
      const lost = isStuck
        ? meant?.[0]
        : meant?.find(({ context, trigger }) => !stillPosted.has(context) && runsForSomePull(trigger, analysis));
      if (!isStuck && (dormant.isMeant || (!lost && (meant || matcher.literal !== undefined)))) return [];

      const about = { severity: 'error', pattern, job: lost?.job.key, context: lost?.context } as const;
      const skips = dormant.filtersOut && analysis.filteredPostsSkipped;
      if (isStuck && !skips) {
        return [
          {
            ...about,
            explanation: `${branch} requires "${pattern}", which nothing else posts.`,
            ...wedge(analysis, 'can never merge'),
          },
        ];
      }
      const explanation = isStuck
        ? `${branch} requires "${pattern}", and ${profile.title} posts it as skipped, which passes.`
        : `Other jobs meet the required "${pattern}", so nothing shows that these never run.`;
      return [{ ...about, explanation, ...hole(analysis, { jobs: lost ? [lost.job] : [] }) }];
    });
  if (byFailure) harms.unshift({ severity: 'error', ...byFailure });
  const wedges = harms.filter(({ kind }) => kind === 'wedge');
  const told = wedges.length > 0 ? wedges : harms.slice(0, 1);
  return harms.map((harm) => (told.includes(harm) ? harm : { ...harm, notShown: true }));
}
