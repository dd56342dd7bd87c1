import type { Job } from '../../model/workflows/workflow';
import { isRequired, type Analysis, type Escape } from '../analysis/analysis';
import { defineRule } from '../analysis/define-rule';
import { fatesOfStep } from '../analysis/job-checks';
import { isBareAlways } from '../analysis/job-conditions';
import { culpritsOf, passedOver } from '../analysis/passed-over';
import { isSwitchedOn, summaryActionOf } from '../analysis/summary-actions';
import { doesNoWork, looksAtResults, readsStarResults } from '../analysis/summary-jobs';
import { holeOf } from '../analysis/witnesses';
import { stopPassingOver } from '../remedies/summary-remedies';

const useAction =
  'give it "if: always()" and the one step "uses: molecule/all-required@v1" with "needs: ${{ toJSON(needs) }}"';

export const summaryJobLies = defineRule({
  id: 'summary-job-lies',
  about: 'A summary job passes although a job that it needs has failed.',
  severity: 'error',
  check: (analysis) =>
    passedOver(analysis, 'lies').map((passed) => {
      const { job, escapes } = passed;
      const { names, verb, all, related } = culpritsOf(passed);
      // A job that runs checks of its own after a failure is right to pass when they do.
      const ranOwnChecks =
        !doesNoWork(job) && !looksAtResults(job) && escapes.every(({ fates }) => fates.get(job)?.result !== 'skipped');
      return {
        severity: ranOwnChecks ? 'warning' : 'error',
        message: `the ${isRequired(job, analysis) ? 'required' : 'summary'} job \`${job.key}\` passes when ${names} ${verb}`,
        explanation: whyOf(job, escapes[0], analysis),
        fix: doesNoWork(job) ? useAction : `require ${all} too`,
        propose: () => stopPassingOver(passed, analysis),
        ...(job.condition ?? job).place,
        related: [...related, ...(job.condition ? [{ ...job.place, job: job.key, label: 'the job' }] : [])],
        job: job.key,
        context: analysis.requiredPostersOf(job)[0]?.context,
        ...holeOf(analysis, ...escapes),
      };
    }),
});

function whyOf(job: Job, { failure, fates, run }: Escape, { profile }: Analysis): string {
  const gitea = `${profile.title}`;
  const isSkipped = fates.get(job)?.result === 'skipped';
  if (isSkipped && profile.onlyBareAlwaysRunsAfterFailedNeed && !isBareAlways(job)) {
    return `After a failure ${gitea} runs a job only if its whole \`if\` is \`always()\`. This job is skipped, and a skipped job passes.`;
  }
  const switchedOff = isSkipped ? undefined : whyActionIsOff(job, run);
  if (switchedOff) return switchedOff;
  const misreported = failure.jobs.find((failed) => fates.get(failed)?.reported === 'success');
  if (misreported && (isSkipped || looksAtResults(job))) {
    return profile.needsResultIsLastLeg
      ? `${gitea} reports only the last leg of a matrix as \`needs.${misreported.key}.result\`.`
      : `${gitea} reports \`${misreported.key}\` as a success, because it has \`continue-on-error\`.`;
  }
  if (readsStarResults(job) && !profile.runner.expandsNeedsStar)
    return `${profile.product}'s runners do not expand \`needs.*\`, so \`needs.*.result\` is always empty.`;
  if (isSkipped) return 'Its `if` is false after that failure, so it is skipped, and a skipped job passes.';
  if (!looksAtResults(job)) return 'It runs after a failure, and never looks at the results of its needs.';
  const isDirect = failure.jobs.some((failed) => run.graph.needsOf(job).includes(failed));
  const input = summaryActionOf(job)?.inputs.allowSkipped;
  if (!isDirect && input) return `The jobs between them are skipped, which the input \`${input}\` allows.`;
  return isDirect
    ? 'No step of it fails on that result.'
    : 'The jobs between them are skipped, and it does not fail on a skipped need.';
}

function whyActionIsOff(job: Job, run: Escape['run']): string | undefined {
  const { step, inputs } = summaryActionOf(job) ?? {};
  if (!step) return undefined;
  const judge = 'The step that judges the results';
  if (isSwitchedOn(step.with[inputs?.dryRun ?? ''])) return `${judge} has \`${inputs?.dryRun}\`, so it never fails.`;
  if (step.continueOnError?.masks) return `${judge} has \`continue-on-error\`.`;
  const isOff = fatesOfStep(step, job, run).every(({ runs }) => runs === false);
  return isOff ? `${judge} has an \`if\` that is false for a pull request.` : undefined;
}
