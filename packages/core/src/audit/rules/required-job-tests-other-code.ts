import { fieldOf, removeKey, setKey } from '../../model/edits/node-edits';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, patternsBehind, type Analysis } from '../analysis/analysis';
import { otherCodeTestedBy, type OtherCode } from '../analysis/checkouts';
import { defineRule, type Found } from '../analysis/define-rule';
import { filesThatReach } from '../analysis/file-scenarios';
import { guardedJobs, isReliedOn, isTestStep } from '../analysis/idle-jobs';
import type { Proposal } from '../analysis/proposal';
import type { Run } from '../analysis/runs';
import { hole } from '../analysis/witnesses';
import { isSensitive } from '../remedies/sensitive-jobs';

const headOfPull = '${{ github.event.pull_request.head.sha }}';

export const requiredJobTestsOtherCode = defineRule({
  id: 'required-job-tests-other-code',
  about: 'A required job checks out the base or a fixed ref, so its checks never see the pull request.',
  severity: 'error',
  check: (analysis) =>
    [...guardedJobs(analysis)].flatMap(([job, runs]): Found[] => {
      const started = runs.filter((run) => run.fates().get(job)?.result === 'success');
      const tested = started.map((run) => otherCodeTestedBy(job, run, analysis));
      const [[run], [other]] = [started, tested];
      if (!run || !other || tested.includes(undefined) || isMeant(job, other, run, analysis)) return [];
      const isTarget = run.trigger.event === 'pull_request_target';
      const who = isRequired(job, analysis)
        ? `the required job \`${job.key}\``
        : `\`${job.key}\`, which a required job waits for,`;
      const pull = {
        scenario: run.scenario,
        changedFiles: filesThatReach(job, run, analysis),
        triggers: [run.trigger],
      };
      return [
        {
          severity: 'error',
          message: `${who} tests \`${other.ref}\`, and not the pull request`,
          explanation:
            other.by === 'default'
              ? 'Under `pull_request_target`, a checkout gets the target branch unless its `ref` names the head.'
              : `For a pull request, the \`ref\` of its checkout is \`${other.ref}\`.`,
          fix: isTarget
            ? "run the checks on `pull_request`. Checking out the head here would give the job's secrets to a stranger's code"
            : 'remove `ref` from the checkout',
          propose: () => [isTarget ? checkOutHead(job, other, run, analysis) : leaveRefOut(other)],
          ...other.step.place,
          related: [{ ...job.place, job: job.key, label: 'the job' }],
          job: job.key,
          context: analysis.requiredPostersOf(job)[0]?.context,
          affects: patternsBehind([job], run, analysis),
          ...hole(analysis, { jobs: [job] }, pull),
        },
      ];
    }),
});

/** Among other jobs, one may build the base to compare with it, or run a trusted script of the target branch. */
function isMeant(job: Job, { by }: OtherCode, run: Run, analysis: Analysis): boolean {
  if (isReliedOn(job, analysis)) return false;
  const isAlone = analysis
    .requiredPostersOf(job)
    .flatMap((poster) => analysis.requirementsOf(poster))
    .some((requirement) => analysis.runningPostersOf(requirement).every((poster) => poster.job === job));
  return !isAlone && (by === 'base' || !job.steps.some((step) => isTestStep(step, job, run)));
}

function leaveRefOut({ step }: OtherCode): Proposal {
  const isOnlyInput = Object.keys(step.with).length === 1;
  const edit = isOnlyInput ? removeKey(step, 'with') : removeKey(fieldOf(step, 'with'), 'ref');
  return { title: 'remove `ref` from the checkout', safe: false, edits: [edit] };
}

function checkOutHead(job: Job, { step }: OtherCode, { graph }: Run, analysis: Analysis): Proposal | undefined {
  // What the job leaves behind may reach a later job, and so its secrets.
  if ([job, ...graph.after(job)].some((each) => isSensitive(each, graph.workflow, analysis))) return undefined;
  const inputs = fieldOf(step, 'with');
  const edit = inputs ? setKey(inputs, 'ref', headOfPull) : setKey(step, 'with', { ref: headOfPull });
  return {
    title: `give the checkout \`ref: ${headOfPull}\`, and never give this job a secret`,
    safe: false,
    edits: [edit],
  };
}
