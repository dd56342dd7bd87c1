import { groupBy } from '../../base/group-by';
import { oncePerKey } from '../../base/once';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Job, Trigger, Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { githubAt } from './job-conditions';
import { JobGraph } from './job-graph';
import { firesAt, moments, opened, runsForSomePull, type Moment } from './ordinary-pull';
import { simulateRun, type Failure, type Fates } from './simulate-run';

/** The jobs of one workflow file, as one trigger starts them for an ordinary pull request. */
export interface Run {
  readonly trigger: Trigger;
  readonly graph: JobGraph;
  /** For the jobs of a called workflow. */
  readonly caller?: Job;
  readonly posters: readonly PostedContext[];
  /** The first moment at which it starts. */
  readonly moment: Moment;
  /** For a good pull request. */
  fates(moment?: Moment): Fates;
  fatesAfter(failure: Failure): Fates;
}

export function runsOf(contexts: readonly PostedContext[], facts: BranchFacts): Run[] {
  const graphOf = oncePerKey((workflow: Workflow) => new JobGraph(workflow));
  return [...groupBy(contexts, ({ trigger }) => trigger)].flatMap(([trigger, ofTrigger]) => {
    if (!runsForSomePull(trigger, facts)) return [];
    const first = moments.find((moment) => firesAt(trigger, moment, facts)) ?? opened;
    const { workflow } = ofTrigger[0];
    return [...groupBy(ofTrigger, ({ job, caller }) => (caller ? ownerOf(job, workflow) : workflow))].map(
      ([owner, posters]): Run => {
        const { caller } = posters[0];
        const graph = graphOf(owner ?? workflow);
        const settingAt = (moment: Moment): Parameters<typeof simulateRun>[0] => ({
          graph,
          profile: facts.profile,
          github: caller ? undefined : githubAt(trigger, moment, facts.branch),
        });
        const goodAt = oncePerKey((moment: Moment) => simulateRun(settingAt(moment)));
        return {
          trigger,
          graph,
          caller,
          posters,
          moment: first,
          fates: (moment = first) => goodAt(moment),
          fatesAfter: (failure) => simulateRun(settingAt(first), { failure, good: goodAt(first) }),
        };
      },
    );
  });
}

function ownerOf(job: Job, workflow: Workflow): Workflow | undefined {
  if (workflow.jobs.includes(job)) return workflow;
  return workflow.jobs.map(({ called }) => called && ownerOf(job, called)).find(Boolean);
}
