import { uniqueBy } from '../../base/group-by';
import { oncePerObject } from '../../base/once';
import { callInputs } from '../../model/workflows/calls';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import { isRequired, patternsBehind, type Analysis } from './analysis';
import { fatesInLegs } from './job-checks';
import { JobGraph } from './job-graph';
import type { Run } from './runs';
import { simulateRun, type Fate, type RunSetting } from './simulate-run';
import type { JobSetting } from './step-script';

/** A job that runs for pull requests, and whose failure would stop the merge. */
export interface BlockingJob {
  readonly job: Job;
  readonly workflow: Workflow;
  /** It is required itself, or a required job needs it, or it is in a workflow that such a job calls. */
  readonly how: 'required' | 'needed' | 'called';
  readonly run: Run;
  /** For a good pull request. */
  readonly fate: Fate;
  readonly patterns: readonly string[];
}

export const blockingJobs = oncePerObject(findBlockingJobs);

function findBlockingJobs(analysis: Analysis): readonly BlockingJob[] {
  const sure = analysis.escapes().filter(({ unsure, failure }) => !unsure && !failure.leg && failure.jobs.length === 1);
  const escaping = new Set(sure.flatMap(({ failure }) => failure.jobs));
  const all = analysis.runs().flatMap((run) => {
    const required = run.posters.filter((poster) => analysis.requirementsOf(poster).length > 0).map(({ job }) => job);
    const needed = [...run.graph.before(...required)].filter((job) => !escaping.has(job));
    return [...new Set([...required, ...needed])].flatMap((job): BlockingJob[] => {
      const fate = run.fates().get(job);
      if (!fate || fate.result === 'skipped') return [];
      let patterns: readonly string[] | undefined;
      const blocking = {
        job,
        workflow: run.graph.workflow,
        how: isRequired(job, analysis) ? 'required' : 'needed',
        run,
        fate,
        get patterns() {
          return (patterns ??= patternsBehind([job], run, analysis));
        },
      } as const;
      return [blocking, ...calledBy(blocking, run.settingAt(run.scenario))];
    });
  });
  return uniqueBy(all, ({ job }) => job);
}

function calledBy(caller: BlockingJob, outer: RunSetting): BlockingJob[] {
  const { called } = caller.job;
  if (!called) return [];
  const inputs = called.callable && callInputs(caller.job, called.callable, caller.fate.scope);
  const setting = { ...outer, graph: new JobGraph(called), inputs };
  return [...simulateRun(setting)].flatMap(([job, fate]) => {
    const blocking = { ...caller, job, workflow: called, how: 'called', fate } as const;
    return fate.result === 'skipped' ? [] : [blocking, ...calledBy(blocking, setting)];
  });
}

/** What a step can read when it runs for a good pull request. `undefined` if it does not run then. */
export function settingOfStep(step: Step, { job, workflow, fate }: BlockingJob): JobSetting | undefined {
  const legs = fatesInLegs(step, fate);
  const running = legs.find(({ runs }) => runs !== false);
  return running && { job, workflow, scope: legs.length > 1 ? { ...running.scope, matrix: undefined } : running.scope };
}

/** What a message calls the job. */
export function titleOf({ job, how }: BlockingJob): string {
  return `${how === 'needed' ? '' : `${how} `}job \`${job.key}\``;
}
