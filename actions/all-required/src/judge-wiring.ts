import { JobGraph, jobsCoveredBy } from '@molecule/gates-core/audit';
import { quoted, type Finding } from '@molecule/gates-core/base';
import type { Job } from '@molecule/gates-core/model';
import type { Allowances } from './judge-results';
import type { Needs } from './needs';
import type { SummaryJob } from './summary-job';

/** Whether the summary job sees every job of its workflow, and runs when one of them fails. */
export function judgeWiring(summary: SummaryJob, needs: Needs, allowances: Allowances): Finding[] {
  const { workflow, job: own } = summary;
  const graph = new JobGraph(workflow);
  const later = graph.after(own);
  const unseen = own.needs.map(({ key }) => key).filter((key) => !needs.has(key));
  const covered = jobsCoveredBy(own, [...allowances['allow-skipped'], ...allowances['allow-failed'], ...unseen], graph);
  const isSeen = (job: Job): boolean => needs.has(job.key) || (covered.has(job) && !unseen.includes(job.key));
  const leftOut = workflow.jobs.filter(
    (job) => job !== own && !isSeen(job) && !later.has(job) && job.directive?.kind !== 'exempt',
  );
  return [...leftOut.map((job) => notNeeded(job, summary)), ...(own.condition ? [] : [neverAfterFailure(own)])];
}

function notNeeded({ key, place, directive }: Job, { job: own }: SummaryJob): Finding {
  const nearMiss = directive?.kind === 'malformed' ? ` Its directive does not count: ${directive.problem}.` : '';
  return {
    rule: 'job-not-in-needs',
    severity: 'error',
    message: `the job ${quoted(key)} is missing from the \`needs\` of ${quoted(own.key)}`,
    explanation: `Its result is not looked at, so a pull request could merge while it fails.${nearMiss}`,
    fix: `add \`${key}\` to \`needs\`, or put "# bp-exempt: <reason>" above it`,
    related: [{ ...(own.needs[0]?.place ?? own.place), label: 'the summary job' }],
    job: key,
    ...place,
  };
}

function neverAfterFailure({ key, place }: Job): Finding {
  return {
    rule: 'summary-without-always',
    severity: 'warning',
    message: `the job ${quoted(key)} has no \`if: always()\``,
    explanation: 'When a job that it needs fails it is skipped, and a skipped job passes.',
    fix: 'add `if: always()`',
    job: key,
    ...place,
  };
}
