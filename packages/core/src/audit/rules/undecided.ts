import { uniqueBy } from '../../base/group-by';
import type { WorkflowSet } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';

/** What the files cannot tell is said, so that it is never a silent pass. */
export const undecided = defineRule({
  id: 'undecided',
  about: 'Something that the verdict depends on could not be decided.',
  severity: 'note',
  check: (analysis) => {
    const notes = [...undecidedCalls(analysis.workflows), ...doubtfulNames(analysis), ...openJobs(analysis)];
    return uniqueBy(notes, ({ file, line, message }) => `${file}:${line}:${message}`);
  },
});

/** The part that concerns which contexts exist, for the gates that do not follow the jobs. */
export const undecidedContexts = defineRule({
  ...undecided,
  check: (analysis) => [...undecidedCalls(analysis.workflows), ...doubtfulNames(analysis)],
});

function undecidedCalls({ undecided: calls }: WorkflowSet): Found[] {
  return calls.map(({ place, reason }) => ({
    severity: 'note',
    message: `the called workflow was not checked: ${reason}`,
    ...place,
  }));
}

function doubtfulNames({ requirements }: Analysis): Found[] {
  return requirements
    .filter(({ posters }) => posters.length === 0)
    .flatMap(({ pattern, doubtful }) =>
      doubtful.slice(0, 1).map(({ place, job, undecided: reason }): Found => {
        return {
          severity: 'note',
          message: `whether ${job.key} posts "${pattern}" is undecided: ${reason}`,
          ...place,
          job: job.key,
          pattern,
        };
      }),
    );
}

function openJobs(analysis: Analysis): Found[] {
  const note = { severity: 'note' } as const;
  const conditions = analysis.runs().flatMap((run) => {
    const required = run.posters.filter((poster) => analysis.requirementsOf(poster).length > 0).map(({ job }) => job);
    if (required.length === 0) return [];
    return [...new Set([...required, ...run.graph.before(...required)])].flatMap((job): Found[] => {
      const fate = run.fates().get(job);
      const isOwnDoubt =
        fate?.result === 'unknown' &&
        run.graph.needsOf(job).every((need) => run.fates().get(need)?.result !== 'unknown');
      if (job.uses && !job.called && !analysis.profile.expandsCalledWorkflows && !job.uses.text.startsWith('./')) {
        return [
          {
            ...note,
            message: `${job.key} calls a workflow from elsewhere, whose jobs were not checked`,
            ...job.uses.place,
            job: job.key,
          },
        ];
      }
      if (!job.condition || !(fate?.assumed || isOwnDoubt)) return [];
      const message = isOwnDoubt
        ? `the if of ${job.key} cannot be evaluated`
        : `whether ${job.key} runs depends on run-time data`;
      return [
        { ...note, message, explanation: 'Whenever it is skipped, it passes.', ...job.condition.place, job: job.key },
      ];
    });
  });
  const reactions = analysis.escapes().flatMap(({ unsure: job, failure }): Found[] => {
    const failing = failure.jobs.map(({ key }) => key).join(' and ');
    return job
      ? [
          {
            ...note,
            message: `whether ${job.key} fails when ${failing} does cannot be told from the files`,
            ...job.place,
            job: job.key,
          },
        ]
      : [];
  });
  return [...conditions, ...reactions];
}
