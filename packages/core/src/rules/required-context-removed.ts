import type { Analysis } from '../analysis/analysis';
import { intendedContext } from '../analysis/intended-context';
import { isUnmet } from '../analysis/requirements';
import { wedge } from '../analysis/witnesses';
import { escapePattern } from '../protection/patterns';
import { defineRule, type Found } from './rule';

export const requiredContextRemoved = defineRule<{ before: Analysis }>(
  'required-context-removed',
  (analysis, options) =>
    analysis.requirements.filter(isUnmet).flatMap(({ pattern }): Found[] => {
      const old = options?.before.requirements.find((requirement) => requirement.pattern === pattern)?.posters[0];
      if (!old) return [];
      const known = new Set(options?.before.contexts.map(({ context }) => context));
      const added = { ...analysis, contexts: analysis.contexts.filter(({ context }) => !known.has(context)) };
      const successor = intendedContext(old.context, added)?.poster;
      const instead = successor ? `"${escapePattern(successor.context)}"` : 'the new context';
      return [
        {
          severity: 'error',
          message: `this change takes away the last job that posts "${pattern}", which ${analysis.branch} requires`,
          explanation: 'Every pull request would wait for it for ever.',
          fix: `to rename it: first add the new job beside the old one and merge that, then require ${instead} in place of "${pattern}", then remove the old job. To drop it: stop requiring it first`,
          ...(successor ?? old).place,
          job: old.job.key,
          context: old.context,
          pattern,
          ...wedge(analysis, 'can never merge after this change'),
        },
      ];
    }),
);
