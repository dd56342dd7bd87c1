import { groupBy } from '../../base/group-by';
import { oncePerKey } from '../../base/once';
import type { Scope } from '../../model/expressions/scope';
import { opened, usualScenarios, type Scenario } from '../../model/pulls/scenario';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Job, Trigger, Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { contextsOfRun } from './called-runs';
import { githubAt, secretsAt } from './event-context';
import { JobGraph } from './job-graph';
import { firesAt, runsForSomePull } from './ordinary-pull';
import { simulateRun, type Failure, type Fates, type RunSetting } from './simulate-run';

/** The jobs of one workflow file, as one trigger starts them for an ordinary pull request. */
export interface Run {
  readonly trigger: Trigger;
  readonly graph: JobGraph;
  /** For the jobs of a called workflow. */
  readonly caller?: Job;
  readonly posters: readonly PostedContext[];
  /** The first scenario in which it starts. */
  readonly scenario: Scenario;
  /** For a good pull request. */
  fates(scenario?: Scenario): Fates;
  fatesAfter(failure: Failure, scenario?: Scenario): Fates;
  github(scenario?: Scenario): Scope['github'];
  /** What the simulation starts from, for a question that `fates` does not answer. */
  settingAt(scenario: Scenario): RunSetting;
}

export function runsOf(contexts: readonly PostedContext[], facts: BranchFacts): Run[] {
  const graphOf = oncePerKey((workflow: Workflow) => new JobGraph(workflow));
  return [...groupBy(contexts, ({ trigger }) => trigger)].flatMap(([trigger, ofTrigger]) => {
    if (!runsForSomePull(trigger, facts)) return [];
    const first = usualScenarios.find((scenario) => firesAt(trigger, scenario, facts)) ?? opened;
    const { workflow } = ofTrigger[0];
    return [...groupBy(ofTrigger, ({ job, caller }) => (caller ? ownerOf(job, workflow) : workflow))].map(
      ([owner, posters]): Run => {
        const { caller } = posters[0];
        const graph = graphOf(owner ?? workflow);
        const settingAt = oncePerKey((scenario: Scenario): RunSetting => ({
          graph,
          scenario,
          profile: facts.profile,
          secrets: secretsAt(trigger, scenario),
          ...contextsOfRun(githubAt(trigger, scenario, facts, graph.workflow), posters, graph.workflow, facts.profile),
        }));
        const goodAt = oncePerKey((scenario: Scenario) => simulateRun(settingAt(scenario)));
        return {
          trigger,
          graph,
          caller,
          posters,
          scenario: first,
          settingAt,
          fates: (scenario = first) => goodAt(scenario),
          fatesAfter: (failure, scenario = first) =>
            simulateRun(settingAt(scenario), { failure, good: goodAt(scenario) }),
          github: (scenario = first) => settingAt(scenario).github,
        };
      },
    );
  });
}

function ownerOf(job: Job, workflow: Workflow): Workflow | undefined {
  if (workflow.jobs.includes(job)) return workflow;
  return workflow.jobs.map(({ called }) => called && ownerOf(job, called)).find(Boolean);
}
