import { listed } from '../../base/wording';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { code } from '../analysis/mistake';
import type { Run } from '../analysis/runs';
import { looksAtResults } from '../analysis/summary-jobs';
import { stuckBy, usualSkipsOf, type UsualSkip } from '../analysis/usual-skips';
import { wedge } from '../analysis/witnesses';
import { knownActionOf } from '../known/action-table';
import { acceptSkips, allowSkips } from '../remedies/summary-remedies';

export const summaryJobForbidsSkip = defineRule({
  id: 'summary-job-forbids-skip',
  about: 'A required summary job fails when a paths filter skips a job that it needs.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis.runs().flatMap((run) => {
      const summaries = run.graph.order.filter(
        (job) => isRequired(job, analysis) && run.fates().get(job)?.result === 'success' && looksAtResults(job),
      );
      const skips = summaries.length > 0 ? usualSkipsOf(run, analysis) : [];
      return summaries.flatMap((job) => findingOf(job, skips, run, analysis));
    });
    return toldOnce(found, lineOf);
  },
});

function findingOf(job: Job, skips: readonly UsualSkip[], run: Run, analysis: Analysis): Found[] {
  const before = [...run.graph.before(job)];
  const skippedIn = ({ fates }: UsualSkip, among: readonly Job[]): Job[] =>
    among.filter((each) => fates.get(each)?.result === 'skipped' && run.fates().get(each)?.result !== 'skipped');
  const stuck = skips.filter((skip) => skip.fates.get(job)?.result === 'failure' && skippedIn(skip, before).length > 0);
  const [first] = stuck;
  if (!first) return [];
  const direct = [...new Set(stuck.flatMap((skip) => skippedIn(skip, run.graph.needsOf(job))))];
  const refused = direct.filter(({ key }) => !allowedBy(job).includes(key));
  const skipped = refused.length > 0 ? refused : skippedIn(first, before);
  const names = listed(
    skipped.map(({ key }) => code(key)),
    4,
    'or',
  );
  const [allowance] = allowSkips(job, refused);
  const posters = analysis.requiredPostersOf(job);
  const pull = { scenario: run.scenario, changedFiles: first.changedFiles, triggers: [run.trigger] };
  return [
    {
      severity: 'error',
      message: `the required job \`${job.key}\` fails when a paths filter skips ${names}`,
      explanation: 'The skip is intended for a pull request that changes none of the files of the filter.',
      fix: allowance?.title ?? `accept the result \`skipped\` for ${listed(skipped.map(({ key }) => code(key)))}`,
      propose: () => (allowance ? [{ ...allowance, safe: true }] : acceptSkips(job, skipped, run, analysis)),
      ...job.place,
      related: skipped.map(({ key, condition, place }) => ({
        ...(condition?.place ?? place),
        job: key,
        label: `${code(key)} is skipped`,
      })),
      job: job.key,
      context: posters[0]?.context,
      affects: patternsMatching(posters, analysis),
      ...wedge(analysis, stuckBy(first), pull),
    },
  ];
}

function allowedBy({ steps }: Job): string[] {
  return steps.flatMap((step) => step.with[knownActionOf(step)?.summary?.allowSkipped ?? '']?.match(/[\w-]+/g) ?? []);
}
