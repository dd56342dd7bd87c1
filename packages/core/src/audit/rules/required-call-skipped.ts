import { patternOf, type PostedContext } from '../../model/workflows/contexts';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { mistakeOfJob } from '../analysis/condition-mistakes';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import type { Requirement } from '../analysis/requirements';
import type { Run } from '../analysis/runs';
import { stuckBy, usualSkipsOf, type UsualSkip } from '../analysis/usual-skips';
import { wedge } from '../analysis/witnesses';

export const requiredCallSkipped = defineRule({
  id: 'required-call-skipped',
  about: 'A job of a called workflow is required, and is never posted when its caller is skipped.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) => {
      const callers = run.graph.order.filter(({ called }) => called);
      if (callers.length === 0 || !analysis.profile.expandsCalledWorkflows) return [];
      const skips = [{ fates: run.fates() }, ...usualSkipsOf(run, analysis)];
      return callers.flatMap((caller) => findingOf(caller, skips, run, analysis));
    });
    return toldOnce(found, lineOf);
  },
});

function findingOf(caller: Job, skips: readonly UsualSkip[], run: Run, analysis: Analysis): Found[] {
  const isCalledBy = (job: Job, poster: PostedContext): boolean =>
    poster.trigger === run.trigger && poster.caller === (run.caller ?? job) && callsJob(job, poster.job);
  const unmetIn = ({ fates }: UsualSkip): Requirement[] => {
    const skipped = run.graph.order.filter((job) => job.called && fates.get(job)?.result === 'skipped');
    if (!skipped.includes(caller)) return [];
    return analysis.requirements.filter((requirement) => {
      const posters = analysis.runningPostersOf(requirement);
      const isLost = (poster: PostedContext): boolean => skipped.some((job) => isCalledBy(job, poster));
      return !requirement.external && posters.some((poster) => isCalledBy(caller, poster)) && posters.every(isLost);
    });
  };
  const skip = skips.find((each) => unmetIn(each).length > 0);
  if (!skip) return [];
  const affects = unmetIn(skip).map(({ pattern }) => pattern);
  const own = run.posters.filter(({ job }) => job === caller).map(patternOf);
  const title = `require "${own[0]}" in its place, which is posted even when it is skipped`;
  const mistake = mistakeOfJob(caller, run, analysis);
  const pull = { scenario: run.scenario, changedFiles: skip.changedFiles, triggers: [run.trigger] };
  return [
    {
      severity: 'error',
      message: `the required "${affects[0]}" is never posted when \`${caller.key}\` is skipped`,
      explanation: `${analysis.profile.title} posts the jobs of a called workflow only if the job that calls it runs.`,
      fix: mistake?.fix ?? title,
      propose: mistake ? mistake.propose : () => [{ title, safe: true, add: own, remove: affects }],
      ...(caller.condition ?? caller).place,
      job: caller.key,
      pattern: affects[0],
      affects,
      ...wedge(analysis, stuckBy(skip), pull),
    },
  ];
}

function callsJob({ called }: Job, job: Job): boolean {
  return called?.jobs.some((inner) => inner === job || callsJob(inner, job)) ?? false;
}
