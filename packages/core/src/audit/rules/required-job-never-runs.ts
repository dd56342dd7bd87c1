import { groupBy } from '../../base/group-by';
import { isPushedAgain, usualScenarios, type Scenario } from '../../model/pulls/scenario';
import type { Job } from '../../model/workflows/workflow';
import { patternsMatching } from '../analysis/analysis';
import { mistakeOfJob } from '../analysis/condition-mistakes';
import { conditionsOnLabels } from '../analysis/condition-texts';
import { defineRule, type Found } from '../analysis/define-rule';
import { filesThatReach } from '../analysis/file-scenarios';
import { isReliedOn, isTestStep } from '../analysis/idle-jobs';
import { doesChecks } from '../analysis/job-checks';
import { conditionHolds } from '../analysis/job-conditions';
import { firesAt } from '../analysis/ordinary-pull';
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
      const mistake = mistakeOfJob(blamed, run, analysis);
      const isUnmeant = !!mistake && !mistake.isRightElsewhere;
      // Under `*`, a job that runs only after the merge is not a mistake.
      const matters = isReliedOn(job, analysis) || (isUnmeant && doesChecks(job, run));
      const isTestForElsewhere = !!mistake && job.steps.some((step) => isTestStep(step, job, run));
      const isOff = conditionHolds(blamed, blamed.legs[0], {}, analysis.profile) === false;
      if (!matters && !isUnmeant && !isTestForElsewhere && !isOff) return [];
      const pull = { scenario, changedFiles: filesThatReach(job, run, analysis), triggers: [run.trigger] };
      const readsLabels = conditionsOnLabels([{ ...blamed, steps: [] }]).length > 0;
      const when = usualScenarios.every(blameAt)
        ? `for a pull request${readsLabels ? ' without labels' : ''}`
        : `when a pull request is ${!isPushedAgain(scenario) ? 'opened' : 'pushed to'}`;
      return [
        {
          severity: matters ? 'error' : 'warning',
          message: `the required job \`${job.key}\` never runs ${when}, and so always passes`,
          explanation: `${blamed === job ? 'Its `if`' : `It waits for \`${blamed.key}\`, whose \`if\``} is false there, and a skipped job meets its pattern.${mistake ? ` ${mistake.explanation}` : ''}`,
          fix:
            mistake?.fix ??
            `stop requiring \`${job.key}\`, or correct the \`if\` of \`${blamed.key}\` if the job is meant for pull requests`,
          propose: () => [
            ...(mistake?.propose?.() ?? []),
            ...runOrStopRequiring(job, { guard: blamed, blamed, run, scenario }, analysis).map(
              (each) => each && { ...each, fallback: !!mistake },
            ),
          ],
          ...(blamed.condition ?? blamed).place,
          related: [
            { ...job.place, job: job.key, label: 'the required job' },
            ...(mistake?.related ? [mistake.related] : []),
          ],
          job: job.key,
          context: poster.context,
          affects: patternsMatching(analysis.requiredPostersOf(job), analysis),
          ...hole(analysis, { jobs: [job] }, pull),
        },
      ];
    });
  },
});
