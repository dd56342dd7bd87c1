import type { Analysis } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { resultOfLeg } from '../analysis/simulate-run';
import { wedge } from '../analysis/witnesses';
import { addRunsOn } from '../remedies/job-remedies';

export const runnerRefusesJob = defineRule({
  id: 'runner-refuses-job',
  about: "The runners' release cannot run a required job.",
  severity: 'error',
  check: (analysis) => toldOnce([...withOldServer(analysis), ...withoutRunsOn(analysis)], lineOf),
});

function withOldServer(analysis: Analysis): Found[] {
  const { profile, requirements } = analysis;
  if (!profile.runner.needsNewerServer || profile.servesRunner6) return [];
  const affects = requirements
    .filter((each) => analysis.runningPostersOf(each).length > 0)
    .map(({ pattern }) => pattern);
  if (affects.length === 0) return [];
  return [
    {
      severity: 'error',
      message: `runner ${profile.runner.version} does not work with ${profile.title}`,
      explanation: 'By its release notes it needs Gitea 1.26.2 or later.',
      fix: 'upgrade the server, or use a runner older than 6',
      subject: 'server',
      affects,
      ...wedge(analysis, 'can never merge'),
    },
  ];
}

function withoutRunsOn(analysis: Analysis): Found[] {
  const { runner } = analysis.profile;
  if (!runner.needsRunsOn) return [];
  return analysis.runs().flatMap((run) =>
    run.posters.flatMap((poster): Found[] => {
      const { job, leg, context, trigger } = poster;
      if (job.runsOn ?? job.uses) return [];
      if (resultOfLeg(run.fates(), job, leg) === 'skipped') return [];
      return analysis.requirementsOf(poster).map(({ pattern }) => ({
        severity: 'error',
        message: `the required job \`${job.key}\` always fails, because it has no \`runs-on\``,
        explanation: `Runner ${runner.version} fails such a job. Runners older than 5 ran it.`,
        fix: "add `runs-on` with a runner's label",
        propose: () => [addRunsOn(job, analysis)],
        ...job.place,
        job: job.key,
        context,
        pattern,
        ...wedge(analysis, 'can never merge', { triggers: [trigger] }),
      }));
    }),
  );
}
