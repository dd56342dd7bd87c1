import { groupBy } from '../../base/group-by';
import { escapePattern } from '../../model/protection/patterns';
import { defineRule } from '../analysis/define-rule';
import { holeOf } from '../analysis/witnesses';
import { requireEach } from '../remedies/pattern-remedies';

export const patternFirstMatch = defineRule({
  id: 'pattern-first-match',
  about: 'A pattern matches several contexts, and the server judges only one of them.',
  severity: 'error',
  faultOf: 'pattern',
  check: (analysis) => {
    const hidden = analysis.escapes().flatMap((escape) => {
      const { hidden: how, unsure } = escape;
      return how && !unsure && how.red.context !== how.green.context ? [{ escape, ...how }] : [];
    });
    return [...groupBy(hidden, ({ requirement }) => requirement)].map(([requirement, cases]) => {
      // The later a job is posted, the less likely it is to be the one that counts.
      const { escape, red } = cases.at(-1) ?? cases[0];
      const contexts = [...new Set(analysis.runningPostersOf(requirement).map(({ context }) => context))];
      return {
        severity: 'error',
        message: `"${requirement.pattern}" matches ${contexts.length} contexts, and ${analysis.profile.title} judges only one of them`,
        explanation: 'Their order decides which one, so any of the others can be red or still running.',
        quote: contexts.map(escapePattern),
        propose: () => [requireEach(requirement.pattern, analysis.runningPostersOf(requirement))],
        fix: 'require each context by a pattern of its own, or one summary job, or upgrade the server',
        ...red.place,
        context: red.context,
        pattern: requirement.pattern,
        ...holeOf(analysis, escape, ...cases.map((each) => each.escape)),
      };
    });
  },
});
