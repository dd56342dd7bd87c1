import { listed } from '../../base/wording';
import { setKey } from '../../model/edits/node-edits';
import { splitTemplate } from '../../model/expressions/template';
import type { Job } from '../../model/workflows/workflow';
import { patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { endOfSteps } from '../analysis/end-of-steps';
import { afterNeeds } from '../analysis/job-conditions';
import { code } from '../analysis/mistake';
import type { Run } from '../analysis/runs';
import { summaryActionOf } from '../analysis/summary-actions';
import { wedge } from '../analysis/witnesses';
import { acceptSkips } from '../remedies/summary-remedies';

type Words = Pick<Found, 'message' | 'explanation' | 'fix' | 'related' | 'propose'>;

export const summaryJobAlwaysFails = defineRule({
  id: 'summary-job-always-fails',
  about: 'A required summary job fails for every pull request.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) =>
      run.posters.flatMap((poster): Found[] => {
        const { job, context } = poster;
        const [requirement] = analysis.requirementsOf(poster);
        const fate = requirement && run.fates().get(job);
        if (!requirement || fate?.result !== 'failure' || fate.brokenBy) return [];
        // Where a job before it fails too, that job is the cause.
        if ([...run.graph.before(job)].some((need) => run.fates().get(need)?.brokenBy)) return [];
        return [
          {
            severity: 'error',
            ...(failsOnSuccess(job, run) ?? failsOnSkip(job, run, analysis)),
            ...job.place,
            job: job.key,
            context,
            pattern: requirement.pattern,
            affects: patternsMatching([poster], analysis),
            ...wedge(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
          },
        ];
      }),
    );
    return toldOnce(found, lineOf);
  },
});

function failsOnSkip(job: Job, run: Run, analysis: Analysis): Words {
  const before = [...run.graph.before(job)];
  const [skipped = [], failed = []] = ['skipped', 'failure'].map((result) =>
    before.filter((need) => run.fates().get(need)?.result === result),
  );
  const causes = skipped.length > 0 ? skipped : failed;
  const names = listed(causes.map(({ key }) => code(key)));
  const related = causes.map(({ key, place }) => ({
    ...place,
    job: key,
    label: `\`${key}\` ${skipped.length > 0 ? 'is skipped' : 'fails'}`,
  }));
  const start = `the required job \`${job.key}\` always fails, because it waits for ${names}`;
  if (skipped.length === 0)
    return {
      message: `${start}, which always ${causes.length > 1 ? 'fail' : 'fails'}`,
      fix: `correct the steps of ${names}`,
      related,
    };
  const input = summaryActionOf(job)?.inputs.allowSkipped;
  return {
    message: `${start}, which a pull request skips`,
    fix: input
      ? `name ${names} in the input \`${input}\``
      : `accept the result \`skipped\` for ${names}, or take ${causes.length > 1 ? 'them' : 'it'} out of the \`needs\``,
    propose: () => acceptSkips(job, skipped, run, analysis),
    related,
  };
}

/** For a job that fails even if all its needs succeed. */
function failsOnSuccess(job: Job, run: Run): Words | undefined {
  const succeeded = new Map(job.needs.map(({ key }) => [key, 'success']));
  const own = run.fates().get(job)?.steps()[0]?.end;
  const isAsUsual = run.graph.needsOf(job).every((need) => run.fates().get(need)?.result === 'success');
  const scope = isAsUsual ? { ...own } : { ...own, needs: afterNeeds(succeeded).needs };
  const { step } = endOfSteps({ job, workflow: run.graph.workflow, scope });
  if (!step) return undefined;
  const message = `the required job \`${job.key}\` always fails, even when every job that it needs succeeds`;
  const parts = splitTemplate(step.condition?.text ?? '') ?? [];
  if (!step.condition || parts.length < 2) {
    const related = [{ ...step.place, job: job.key, label: 'this step fails' }];
    return { message, fix: 'correct the step, so that it passes when each result is `success`', related };
  }
  const expression = parts
    .map((part) => (typeof part === 'string' ? part : part.source.trim()))
    .join('')
    .trim();
  const isBlock = parts.filter((part) => typeof part !== 'string' || part.trim() !== '').length === 1;
  return {
    message,
    explanation:
      'The `if` of its failing step has text outside `${{ }}`. Even a line break there makes it always true.',
    fix: 'write the `if` of that step without `${{ }}`',
    propose: () => [
      {
        title: 'write the `if` of the failing step without `${{ }}`',
        safe: isBlock,
        edits: [setKey(step, 'if', expression)],
      },
    ],
    related: [{ ...step.condition.place, job: job.key, label: 'this is always true' }],
  };
}
