import type { Job } from '../../model/workflows/workflow';
import { isRequired, patternsMatching, type Analysis } from '../analysis/analysis';
import { summaryOver, type Cover } from '../analysis/behind-summary';
import { defineRule, type Found } from '../analysis/define-rule';
import { renamesBetween } from '../analysis/successors';
import { holeOf } from '../analysis/witnesses';

export const summaryNeedRemoved = defineRule<{ before: Analysis }>({
  id: 'summary-need-removed',
  about: 'A change takes a job out of the required summary job, and does not exempt it.',
  severity: 'error',
  judges: 'change',
  check: (after, { before } = { before: after }) => {
    const unchanged = new Set(after.live.flatMap(({ jobs }) => jobs));
    const found = before.live
      .flatMap(({ jobs }) => jobs)
      .filter((job) => !unchanged.has(job))
      .flatMap((job) => {
        const cover = summaryOver(job, before);
        return cover ? judge(job, cover, before, after).map((finding) => ({ job, cover, finding })) : [];
      });
    // A job that leaves takes its own needs with it, and that is one mistake.
    const errors = found.filter(({ finding }) => finding.severity === 'error');
    const taken = new Set(errors.flatMap(({ job, cover }) => [...cover.run.graph.before(job)]));
    return found.filter(({ job }) => !taken.has(job)).map(({ finding }) => finding);
  },
});

function judge(old: Job, cover: Cover, before: Analysis, after: Analysis): Found[] {
  const summary = laterSelf(cover.summary, before, after);
  // Where the summary itself goes, `required-context-removed` or `required-check-removed` says so.
  if (!summary || !isRequired(summary, after)) return [];
  const job = laterSelf(old, before, after);
  if (!job) return isRequired(old, before) ? [] : deleted(old, summary);
  if (isRequired(job, after) || isNewlyExempt(old, job) || summaryOver(job, after)) return [];

  const runs = after.runs().filter(({ graph }) => graph.workflow.jobs.includes(job));
  const isListed = ({ needs }: Job, { key }: Job): boolean => needs.some((need) => need.key === key);
  const wasDropped = isListed(cover.summary, old) && !isListed(summary, job);
  // A summary that still needs the job, and no longer fails with it, is for `summary-job-lies`.
  if (!wasDropped && runs.some(({ graph }) => graph.before(summary).has(job))) return [];
  const escape = after.escapeOf({ jobs: [job] }, runs);
  const isExempt = job.directive?.kind === 'exempt';
  const found: Found = {
    severity: 'error',
    message: `this change takes \`${job.key}\` out of the required summary job \`${summary.key}\``,
    explanation: `Its failure would no longer stop a merge.${isExempt ? ' Its "bp-exempt" comment was written while the summary still needed it, so it does not count for this change.' : ''}`,
    fix: `put it back in the \`needs\` of \`${summary.key}\`. If you want it out, ${isExempt ? 'give its "bp-exempt" comment a new reason' : 'mark it "# bp-exempt: <reason>"'} in this change`,
    ...job.place,
    related: [{ ...summary.place, job: summary.key, label: 'the summary job' }],
    job: job.key,
  };
  const affects = patternsMatching(after.requiredPostersOf(summary), after);
  return [escape ? { ...found, ...holeOf(after, escape), affects } : found];
}

/** A job that is gone cannot be exempted, so this goes as for one that only a wildcard required. */
function deleted(old: Job, summary: Job): Found[] {
  if (old.directive?.kind === 'exempt') return [];
  const isMarked = old.directive?.kind === 'required';
  return [
    {
      severity: isMarked ? 'error' : 'warning',
      message: `this change deletes the check \`${old.key}\`, which the required summary job \`${summary.key}\` waited for${isMarked ? ', and it is marked "bp-required: yes"' : ''}`,
      fix: `keep the job${isMarked ? '. To drop it, first mark it "# bp-exempt: <reason>" and merge that' : ', unless you want to remove it'}`,
      ...summary.place,
      job: old.key,
    },
  ];
}

function isNewlyExempt({ directive: old }: Job, { directive }: Job): boolean {
  return directive?.kind === 'exempt' && (old?.kind !== 'exempt' || old.reason !== directive.reason);
}

/** The same job after the change: by its key, by its context if it has moved, or under its new name. */
function laterSelf(old: Job, before: Analysis, after: Analysis): Job | undefined {
  const kept = after.live.find(({ file }) => file === old.place.file)?.jobs.find(({ key }) => key === old.key);
  if (kept) return kept;
  const renames = renamesBetween(before, after);
  const contexts = before.contexts
    .filter(({ job }) => job === old)
    .map(({ context }) => (renames.has(context) ? renames.get(context)?.context : context));
  return after.contexts.find(({ context }) => contexts.includes(context))?.job;
}
