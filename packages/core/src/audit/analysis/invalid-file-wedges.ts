import type { Analysis } from './analysis';
import type { Found } from './define-rule';
import type { Dormant } from './dormant';
import { wedge } from './witnesses';

type Wedge = Pick<Found, 'explanation' | 'pattern' | 'context' | 'affects'> & ReturnType<typeof wedge>;

/** An invalid file that posts a failure blocks each pattern that matches it, also where none of its jobs is required. */
export function wedgeByFailure({ failures = [] }: Dormant, analysis: Analysis): Wedge | undefined {
  const { requirements, branch, profile } = analysis;
  const hits = requirements.flatMap(({ pattern, matcher }) => {
    const context = failures.find((failure) => matcher.matches(failure));
    return context === undefined ? [] : [{ pattern, context }];
  });
  const [first] = hits;
  if (!first) return undefined;
  return {
    ...first,
    affects: hits.map(({ pattern }) => pattern),
    explanation: `${profile.title} posts a failure for an invalid file, as "${first.context}". ${branch} requires "${first.pattern}", which matches it.`,
    ...wedge(analysis, 'can never merge'),
  };
}
