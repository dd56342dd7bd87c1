import { configPath } from '../../base/config-path';
import { statusGates } from '../../base/status-gates';
import type { Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { intendedContext } from '../analysis/intended-context';
import { concernsPulls } from '../analysis/ordinary-pull';
import { isUnmet, looksLikeActions, matchesAnyJob, type Requirement } from '../analysis/requirements';
import { unreadCallsFor } from '../analysis/unread-calls';
import { wedge } from '../analysis/witnesses';
import { meetPattern } from '../remedies/missing-context-remedies';
import { patternsOf } from '../remedies/pattern-remedies';
import { namedPatterns } from '../remedies/titles';

/** `evenIfExplained` also reports a pattern that a dormant workflow's own rule accounts for. */
export const requiredContextMissing = defineRule<{ evenIfExplained: boolean }>({
  id: 'required-context-missing',
  about: 'No job posts a context that matches a required pattern.',
  severity: 'error',
  faultOf: 'pattern',
  check: (analysis, options) =>
    analysis.requirements
      .filter((requirement) => isUnmet(requirement) && (options?.evenIfExplained || requirement.dormant.length === 0))
      .map((requirement) => describe(requirement, analysis)),
});

function describe(requirement: Requirement, analysis: Analysis): Found {
  const { pattern, matcher, dormant } = requirement;
  const message = `no job posts "${pattern}", which ${analysis.branch} requires`;
  const [explained] = dormant;
  if (explained)
    return {
      severity: 'error',
      message,
      explanation: `Here is why: ${explained.problem}.`,
      fix: explained.fix,
      pattern,
      ...explained.place,
    };

  const propose: Found['propose'] = () => meetPattern(requirement, analysis);
  const lone = withoutPoster(requirement, analysis);
  if (lone) return { severity: 'error', message, pattern, propose, ...lone, ...wedge(analysis, 'can never merge') };

  const otherEvent = analysis.contexts.find(({ context }) => matcher.matches(context));
  const intended = intendedContext(pattern, analysis);
  const guess = intended && ` The nearest context is "${intended.poster.context}".`;
  const doubt = doubtAbout(requirement, otherEvent?.trigger.event, !!intended?.certain, analysis);
  if (doubt) {
    const fix = `if something else posts it, list it under "external" in ${configPath}`;
    return {
      severity: 'note',
      message,
      explanation: doubt + (guess ?? ''),
      fix,
      pattern,
      doubt: { kind: 'unknown-poster', patterns: [pattern] },
    };
  }

  const stuck = { severity: 'error', message, pattern, propose, ...wedge(analysis, 'can never merge') } as const;
  if (otherEvent && !intended?.certain) {
    const { trigger, job, context } = otherEvent;
    const explanation = `Only a run for ${trigger.event} posts it, and never on a pull request's head.`;
    return {
      ...stuck,
      explanation,
      fix: 'add a `pull_request` trigger and require that context',
      ...trigger.place,
      job: job.key,
      context,
    };
  }
  if (!intended) {
    const hasJobs = analysis.contexts.some(({ trigger }) => concernsPulls(trigger));
    return {
      ...stuck,
      explanation: hasJobs
        ? 'No job has a name like it, so the job may have been removed.'
        : 'No workflow runs on a push or a pull request.',
      fix: 'add the job, or stop requiring it',
    };
  }
  const { poster, posters, cause } = intended;
  return {
    ...stuck,
    explanation: cause + guess,
    quote: posters.length > 1 ? patternsOf(posters) : undefined,
    fix: `require ${namedPatterns(patternsOf(posters))} instead${intended.certain ? '' : ', or stop requiring it'}`,
    ...poster.place,
    job: poster.job.key,
    context: poster.context,
  };
}

/** The patterns for which no job's name is near, because what should meet them is not there at all. */
function withoutPoster(
  { pattern, matcher }: Requirement,
  analysis: Analysis,
): Pick<Found, 'explanation' | 'fix'> | undefined {
  const gate = statusGates.find(({ defaultContext }) => defaultContext === (matcher.literal ?? pattern));
  if (gate && analysis.workflows.undecided.length === 0) {
    return {
      explanation: `The action \`${gate.action}\` posts it, and no workflow uses that action.`,
      fix: `add the workflow from the README of \`${gate.action}\`, or stop requiring it`,
    };
  }
  if (!matchesAnyJob(matcher) || analysis.runs().length > 0 || analysis.external?.length) return undefined;
  return {
    explanation: 'It needs at least one status, and no workflow runs for a pull request.',
    fix: `let a workflow run on \`pull_request\`. If another system posts the statuses, list them under "external" in ${configPath}`,
  };
}

/** Why the pattern may be met all the same. */
function doubtAbout(
  requirement: Requirement,
  event: string | undefined,
  namesJob: boolean,
  analysis: Analysis,
): string | undefined {
  const { pattern, matcher } = requirement;
  if (event?.startsWith('pull_request_review')) return 'It is posted once someone reviews the pull request.';
  if (!looksLikeActions(pattern) && !namesJob)
    return "It does not look like a job's context, so we assume that another system posts it.";
  if (namesJob) return undefined;
  if (unreadCallsFor(requirement, analysis).length > 0) return 'A called workflow that could not be read may post it.';
  const { literal } = matcher;
  const postsIt = analysis.live.some(({ env, jobs }) =>
    jobs.some((job) =>
      job.steps.some((step) => {
        const texts = [
          step.run ?? '',
          ...[env, job.env, step.env, step.with].flatMap((values) => Object.values(values)),
        ];
        return (
          literal !== undefined && step.run?.includes('/statuses/') && texts.some((text) => text.includes(literal))
        );
      }),
    ),
  );
  return postsIt ? 'A script seems to post it through the API, which cannot be checked from the files.' : undefined;
}
