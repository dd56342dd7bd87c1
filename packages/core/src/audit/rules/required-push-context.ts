import { escapePattern } from '../../model/protection/patterns';
import { opened } from '../../model/pulls/scenario';
import type { PostedContext } from '../../model/workflows/contexts';
import { triggersOf, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { gapsOf } from '../analysis/gaps';
import { findGap } from '../analysis/ordinary-pull';
import type { Requirement } from '../analysis/requirements';
import { wedge } from '../analysis/witnesses';
import { moveToPulls } from '../remedies/trigger-remedies';

export const requiredPushContext = defineRule({
  id: 'required-push-context',
  about: 'Only a push posts a required context, and some pull requests have no such push.',
  severity: 'error',
  check: (analysis) => [...missedByBranches(analysis), ...missedByForks(analysis)],
});

function about(
  poster: PostedContext,
  requirement: Requirement,
  analysis: Analysis,
): Pick<Found, 'fix' | 'propose' | 'job' | 'context' | 'pattern'> {
  const instead = escapePattern(poster.context.replace(/\(push\)$/, '(pull_request)'));
  return {
    fix: `run the workflow on \`pull_request\`, and require "${instead}" instead`,
    job: poster.job.key,
    context: poster.context,
    pattern: requirement.pattern,
    propose: () => [moveToPulls(poster, requirement, analysis)],
  };
}

function missedByBranches(analysis: Analysis): Found[] {
  return gapsOf(analysis, 'head-branch').map(({ requirement, poster, place, scenario }) => ({
    severity: 'error',
    message: `a pull request from ${scenario.headBranch} never gets "${poster.context}"`,
    explanation: `${analysis.branch} requires "${requirement.pattern}", which only a push of the pull request's own branch could post.`,
    ...about(poster, requirement, analysis),
    ...place,
    ...wedge(analysis, 'can never merge', { scenario }),
  }));
}

function missedByForks(analysis: Analysis): Found[] {
  return analysis.requirements.flatMap((requirement): Found[] => {
    const { pattern, posters, external, doubtful } = requirement;
    const [poster] = analysis.runningPostersOf(requirement);
    const onlyPushes = [...analysis.runningPostersOf(requirement), ...doubtful].every(
      ({ trigger }) => trigger.event === 'push',
    );
    if (!poster || external || !onlyPushes || findGap(triggersOf(posters), analysis)) return [];
    return [
      {
        severity: 'warning',
        message: `a pull request from a fork never gets "${poster.context}"`,
        explanation: `${analysis.branch} requires "${pattern}", and a push to a fork runs in the fork.`,
        ...about(poster, requirement, analysis),
        ...poster.trigger.place,
        ...wedge(analysis, 'can never merge', { scenario: { ...opened, fromFork: true } }),
      },
    ];
  });
}
