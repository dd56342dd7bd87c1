import { escapePattern } from '../../model/protection/patterns';
import { isRequired } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { intendedContext } from '../analysis/intended-context';
import { holeOf, wedge } from '../analysis/witnesses';
import { correctPattern } from '../remedies/pattern-remedies';

export const patternInvalid = defineRule({
  id: 'pattern-invalid',
  about: 'A required pattern is not a valid glob, so the server drops it.',
  severity: 'error',
  faultOf: 'pattern',
  check: (analysis) =>
    analysis.dropped.map(({ pattern, reason }): Found => {
      const { profile, requirements } = analysis;
      const intended = intendedContext(pattern, analysis);
      const poster = intended?.poster;
      const common = {
        message: `the required pattern "${pattern}" does not compile: ${reason}`,
        fix: poster
          ? `require "${escapePattern(poster.context)}" instead`
          : 'put a backslash before each of * ? \\ [ ] { } that stands for itself',
        propose: () => (intended ? correctPattern(pattern, intended).slice(0, 1) : []),
        ...poster?.place,
        pattern,
      };
      if (requirements.length === 0 && profile.noValidPatternBlocks) {
        const explanation = `No pattern is left, and ${profile.title} then merges nothing.`;
        return { ...common, severity: 'error', explanation, ...wedge(analysis, 'can never merge') };
      }
      if (requirements.length === 0) {
        return {
          ...common,
          severity: 'warning',
          explanation: `No pattern is left, so ${profile.title} asks every posted status to pass.`,
        };
      }
      const runs = analysis.runs().filter(({ graph }) => poster && graph.workflow.jobs.includes(poster.job));
      const escape = poster && !isRequired(poster.job, analysis) && analysis.escapeOf({ jobs: [poster.job] }, runs);
      const explanation = 'The server ignores it with no warning, and uses only the other patterns.';
      return escape
        ? {
            ...common,
            severity: 'error',
            explanation,
            job: poster.job.key,
            context: poster.context,
            ...holeOf(analysis, escape),
          }
        : { ...common, severity: 'warning', explanation };
    }),
});
