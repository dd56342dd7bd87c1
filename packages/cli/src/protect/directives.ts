import { directiveJobs, isSummary } from '@molecule/gates-core/audit';
import { patternOf, type Job } from '@molecule/gates-core/model';
import type { Draft, Step } from './draft';
import type { Trial } from './trial';

/** Requires the jobs that say `# bp-required: yes`. Summary jobs go first, because each may stand for others. */
export function followDirectives(draft: Draft): void {
  draft.add(draft.trials().flatMap((trial) => stepsFor(trial, isSummary)));
  draft.add(draft.trials().flatMap((trial) => stepsFor(trial, (job) => !isSummary(job))));
}

function stepsFor(trial: Trial, isDue: (job: Job) => boolean): Step[] {
  const { analysis } = trial;
  const doubtful = new Set(analysis.requirements.flatMap((requirement) => requirement.doubtful));
  return directiveJobs(analysis).flatMap(({ job, posters }) => {
    const { directive } = job;
    if (directive?.kind !== 'required' || !isDue(job) || trial.isBehindSummary(job)) return [];
    return posters
      .filter((poster) => analysis.requirementsOf(poster).length === 0 && !doubtful.has(poster))
      .map((poster) => ({
        pattern: patternOf(poster),
        why: `\`${job.key}\` says \`bp-required: yes\``,
        place: directive.place,
        isDemanded: true,
      }));
  });
}
