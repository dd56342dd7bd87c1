import { groupBy } from '../../base/group-by';
import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Step } from '../../model/workflows/workflow';
import { isRequired, patternsBehind, type Analysis } from '../analysis/analysis';
import { mistakeOfJob, mistakeOfStep } from '../analysis/condition-mistakes';
import { defineRule, type Found } from '../analysis/define-rule';
import { filesThatReach } from '../analysis/file-scenarios';
import { guardedJobs, idleJobs, isTestStep } from '../analysis/idle-jobs';
import { checksOf, doesChecks, fatesOfStep } from '../analysis/job-checks';
import type { Mistake } from '../analysis/mistake';
import type { Run } from '../analysis/runs';
import { nameOfStep } from '../analysis/step-names';
import { hole } from '../analysis/witnesses';

interface Dead {
  readonly job: Job;
  readonly step?: Step;
  readonly run: Run;
  readonly mistake: Mistake;
}

export const ifNeverTrue = defineRule({
  id: 'if-never-true',
  about: 'A mistake keeps the `if` of a job or a step from ever being true.',
  severity: 'error',
  check: (analysis) => {
    const guarded = guardedJobs(analysis);
    const told = new Set(idleJobs(analysis).map(({ job }) => job));
    const pairs = analysis.runs().flatMap((run) => run.graph.order.map((job) => ({ job, run })));
    return [...groupBy(pairs, ({ job }) => job)].flatMap(([job, all]) => {
      const runs = guarded.get(job) ?? all.map(({ run }) => run);
      const dead = [
        deadJob(job, runs, analysis),
        ...(told.has(job) ? [] : job.steps.filter(readsSomething).map((step) => deadStep(step, job, runs, analysis))),
      ];
      return dead.flatMap((each) => (each ? findingOf(each, guarded.has(job), analysis) : []));
    });
  },
});

function deadJob(job: Job, runs: readonly Run[], analysis: Analysis): Dead | undefined {
  if (!runs.every((run) => run.fates().get(job)?.switchedOffBy === job)) return undefined;
  // Other rules report the same line where it switches off a required job, or the whole of a called workflow.
  const isTold = (run: Run): boolean =>
    (!!run.caller && [...run.fates().values()].every(({ switchedOffBy }) => switchedOffBy)) ||
    [job, ...run.graph.after(job)].some(
      (each) => isRequired(each, analysis) && run.fates().get(each)?.switchedOffBy === job,
    );
  const [found] = runs.flatMap((run) => {
    const mistake = mistakeOfJob(job, run, analysis);
    return mistake && !isTold(run) ? [{ job, run, mistake }] : [];
  });
  return found;
}

/** An `if` that reads nothing, such as `failure()`, holds no mistake. So the steps of most jobs need not be played. */
function readsSomething({ condition }: Step): boolean {
  return !!condition && referencesIn(condition.text).length > 0;
}

function deadStep(step: Step, job: Job, runs: readonly Run[], analysis: Analysis): Dead | undefined {
  if (runs.some((run) => fatesOfStep(step, job, run).some((fate) => fate.runs !== false))) return undefined;
  const [found] = runs.flatMap((run) => {
    const mistake = mistakeOfStep(step, job, run, analysis);
    return mistake ? [{ job, step, run, mistake }] : [];
  });
  return found;
}

function findingOf({ job, step, run, mistake }: Dead, isGuarded: boolean, analysis: Analysis): Found[] {
  const lost = checksOf(job, run.graph.workflow).filter((check) => check === (step ?? check));
  if (mistake.isRightElsewhere && !(isGuarded && lost.some((check) => isTestStep(check, job, run)))) return [];
  const common = {
    message: `${step ? `the step "${nameOfStep(step)}" of ` : ''}\`${job.key}\` never runs, because its \`if\` is never true`,
    explanation: mistake.explanation,
    fix: mistake.fix,
    propose: mistake.propose,
    ...((step ?? job).condition ?? job).place,
    related: mistake.related && [mistake.related],
    job: job.key,
    subject: step && nameOfStep(step),
  };
  const isStopped = [job, ...run.graph.after(job)].some(
    (each) => isRequired(each, analysis) && ['failure', 'pending'].includes(run.fates().get(each)?.result ?? ''),
  );
  const losesCheck = step ? lost.length > 0 : doesChecks(job, run);
  if (!isGuarded || !losesCheck || isStopped) return [{ ...common, severity: 'warning' }];
  const pull = { scenario: run.scenario, changedFiles: filesThatReach(job, run, analysis), triggers: [run.trigger] };
  return [
    {
      ...common,
      severity: 'error',
      affects: patternsBehind([job], run, analysis),
      ...hole(analysis, { jobs: [job], step: step?.index }, pull),
    },
  ];
}
