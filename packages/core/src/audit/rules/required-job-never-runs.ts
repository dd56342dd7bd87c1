import { groupBy } from '../../base/group-by';
import { isPushedAgain, usualScenarios, type Scenario } from '../../model/pulls/scenario';
import type { Job } from '../../model/workflows/workflow';
import { patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import { conditionHolds } from '../analysis/job-conditions';
import { firesAt } from '../analysis/ordinary-pull';
import { isCatchAll, type Requirement } from '../analysis/requirements';
import { hole } from '../analysis/witnesses';
import { runOrStopRequiring } from '../remedies/job-remedies';

export const requiredJobNeverRuns = defineRule({
  id: 'required-job-never-runs',
  about: 'The `if` of a required job is false for pull requests, so the job always passes.',
  severity: 'error',
  check: (analysis) => {
    const required = analysis
      .runs()
      .flatMap((run) => run.posters.map((poster) => ({ run, poster })))
      .filter(({ poster }) => analysis.requirementsOf(poster).length > 0);
    const emptied = new Set(analysis.requirements.filter((requirement) => isMetBySkipsAlone(requirement, analysis)));

    return [...groupBy(required, ({ poster }) => poster.job)].flatMap(([job, posted]): Found[] => {
      const blameAt = (scenario: Scenario): Job | undefined => {
        const started = posted.filter(({ run }) => firesAt(run.trigger, scenario, analysis));
        const blames = started.map(({ run }) => run.fates(scenario).get(job)?.switchedOffBy);
        return blames.every(Boolean) ? blames[0] : undefined;
      };
      const scenario = usualScenarios.find(blameAt);
      const blamed = scenario && blameAt(scenario);
      if (!scenario || !blamed) return [];

      const [{ poster, run }] = posted;
      // Under `*`, a job that runs only after the merge is no mistake.
      const matters = posted.some((each) =>
        analysis
          .requirementsOf(each.poster)
          .some((requirement) => emptied.has(requirement) || !isCatchAll(requirement, each.poster)),
      );
      if (!matters && conditionHolds(blamed, blamed.legs[0], {}, analysis.profile) !== false) return [];
      const when = usualScenarios.every(blameAt)
        ? 'for a pull request'
        : `when a pull request is ${!isPushedAgain(scenario) ? 'opened' : 'pushed to'}`;
      return [
        {
          severity: matters ? 'error' : 'warning',
          message: `the required job ${job.key} never runs ${when}, and so always passes`,
          explanation: `${blamed === job ? 'Its if' : `It waits for ${blamed.key}, whose if`} is false there, and a skipped job meets its pattern.`,
          fix: `stop requiring ${job.key}, or correct the if of ${blamed.key} if the job is meant for pull requests`,
          propose: () => runOrStopRequiring(job, blamed, analysis),
          ...(blamed.condition ?? blamed).place,
          related: [{ ...job.place, job: job.key, label: 'the required job' }],
          job: job.key,
          context: poster.context,
          affects: patternsMatching(analysis.requiredPostersOf(job), analysis),
          ...hole(analysis, { jobs: [job] }, { scenario, triggers: [run.trigger] }),
        },
      ];
    });
  },
});

function isMetBySkipsAlone(requirement: Requirement, analysis: Analysis): boolean {
  return analysis
    .runningPostersOf(requirement)
    .every(({ trigger, job }) => analysis.runsStartedBy(trigger).some((run) => run.fates().get(job)?.switchedOffBy));
}
