import type { Analysis } from '../analysis/analysis';
import { conditionHolds } from '../analysis/job-conditions';
import { firesAt, moments, type Moment } from '../analysis/ordinary-pull';
import { isCatchAll } from '../analysis/requirements';
import type { Run } from '../analysis/runs';
import { hole } from '../analysis/witnesses';
import { groupBy } from '../group-by';
import type { PostedContext } from '../workflows/contexts';
import type { Job } from '../workflows/workflow';
import { defineRule, type Found } from './rule';

export const requiredJobNeverRuns = defineRule('required-job-never-runs', (analysis) => {
  const required = analysis
    .runs()
    .flatMap((run) => run.posters.map((poster) => ({ run, poster })))
    .filter(({ poster }) => analysis.requirementsOf(poster).length > 0);

  return [...groupBy(required, ({ poster }) => poster.job)].flatMap(([job, posted]): Found[] => {
    const blameAt = (moment: Moment): Job | undefined => {
      const started = posted.filter(({ run }) => firesAt(run.trigger, moment, analysis));
      const blames = started.map(({ run }) => run.fates(moment).get(job)?.switchedOffBy);
      return blames.every(Boolean) ? blames[0] : undefined;
    };
    const moment = moments.find(blameAt);
    const blamed = moment && blameAt(moment);
    if (!moment || !blamed) return [];

    const [{ poster, run }] = posted;
    // Under `*`, a job that runs only after the merge is no mistake.
    const matters = posted.some((each) => isNamed(each.poster, analysis) || leavesNothing(each.poster, analysis));
    if (!matters && conditionHolds(blamed, blamed.legs[0], {}, analysis.profile) !== false) return [];
    const when = moments.every(blameAt)
      ? 'for a pull request'
      : `when a pull request is ${moment.action === 'opened' ? 'opened' : 'pushed to'}`;
    return [
      {
        severity: matters ? 'error' : 'warning',
        message: `the required job ${job.key} never runs ${when}, and so always passes`,
        explanation: `${blamed === job ? 'Its if' : `It waits for ${blamed.key}, whose if`} is false there, and a skipped job meets its pattern.`,
        fix: `correct or remove the if of ${blamed.key}`,
        ...(blamed.condition ?? blamed).place,
        related: [{ ...job.place, label: 'the required job' }],
        job: job.key,
        context: poster.context,
        ...hole(analysis, { jobs: [job] }, { moment, triggers: [run.trigger] }),
      },
    ];
  });
});

function isNamed(poster: PostedContext, analysis: Analysis): boolean {
  return analysis.requirementsOf(poster).some((requirement) => !isCatchAll(requirement, poster));
}

/** Whether a pattern that matches the job is met by switched-off jobs alone. */
function leavesNothing(poster: PostedContext, analysis: Analysis): boolean {
  const isOff = (run: Run, { job }: PostedContext): boolean => !!run.fates().get(job)?.switchedOffBy;
  return analysis
    .requirementsOf(poster)
    .some((requirement) =>
      analysis
        .runningPostersOf(requirement)
        .every((each) => analysis.runs().some((run) => run.trigger === each.trigger && isOff(run, each))),
    );
}
