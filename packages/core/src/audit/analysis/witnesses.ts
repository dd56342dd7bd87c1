import type { Witness } from '../../base/finding';
import { groupBy } from '../../base/group-by';
import { listed } from '../../base/wording';
import { bringsHead } from '../../model/pulls/pull-events';
import { isPushedAgain, opened, storyOf, type Scenario } from '../../model/pulls/scenario';
import { examplePath } from '../../model/workflows/example-paths';
import type { Job, Trigger } from '../../model/workflows/workflow';
import { patternsBehind, type Analysis, type Escape } from './analysis';
import { filesThatReach } from './file-scenarios';
import { code } from './mistake';
import { verdictAt } from './ordinary-pull';
import type { Run } from './runs';
import type { Failure } from './simulate-run';

interface Pull extends Partial<Pick<Witness, 'changedFiles' | 'secondPull'>> {
  readonly scenario?: Scenario;
  /** What makes it a bad one, where that is not a failing job. */
  readonly flaw?: string;
  /** These must run for it. */
  readonly triggers?: readonly Trigger[];
}

/** A good pull request that is stuck. `outcome` ends the sentence that describes it. */
export function wedge(analysis: Analysis, outcome: string, pull: Pull = {}): { kind: 'wedge'; witness: Witness } {
  const { words, story, data } = describe(analysis, pull);
  return { kind: 'wedge', witness: { description: `${words} ${outcome}${story}`, ...data, failingJobs: [] } };
}

/** A bad pull request that merges. */
export function hole(
  analysis: Analysis,
  failure: Failure & { step?: number },
  pull: Pull = {},
): { kind: 'hole'; witness: Witness } {
  const { words, story, data } = describe(analysis, pull);
  const failingJobs = failure.jobs.map(({ key }) => key);
  const part = failure.leg ? ` ${failure.leg.label}` : failure.step === undefined ? '' : ` in step ${failure.step + 1}`;
  const flaw = pull.flaw ?? `breaks ${listed(failingJobs.map(code)) || 'something'}${part}`;
  const description = `${words} and ${flaw} can merge${story}`;
  return {
    kind: 'hole',
    witness: { description, ...data, failingJobs, failingLeg: failure.leg?.label, failingStep: failure.step },
  };
}

/** The first escape that is certain is the witness. Each of them gets past the patterns of its jobs and of the jobs after them. */
export function holeOf(
  analysis: Analysis,
  ...escapes: [Escape, ...Escape[]]
): { kind: 'hole'; witness: Witness; affects: string[]; assumed?: Job } {
  const assumedIn = (escape: Escape): Job | undefined => assumedJobAmong(escape.failure.jobs, escape.run);
  const shown = escapes.find((escape) => !assumedIn(escape)) ?? escapes[0];
  const { failure, run, hidden } = shown;
  const triggers = [run.trigger, ...(hidden ? [hidden.green.trigger] : [])];
  const failing = [...groupBy(escapes, (escape) => escape.run)];
  const [job] = failure.jobs;
  const changedFiles = job && filesThatReach(job, run, analysis);
  return {
    ...hole(analysis, failure, { scenario: run.scenario, changedFiles, triggers }),
    assumed: assumedIn(shown),
    affects: [
      ...new Set(
        failing.flatMap(([each, ofRun]) =>
          patternsBehind(
            ofRun.flatMap((escape) => escape.failure.jobs),
            each,
            analysis,
          ),
        ),
      ),
    ],
  };
}

/** One of these jobs, or of those that they need, whose `if` depends on run-time data. */
export function assumedJobAmong(jobs: readonly Job[], run: Run): Job | undefined {
  const fates = run.fates();
  const isAssumed = (job: Job): boolean => fates.get(job)?.assumed ?? false;
  return (
    jobs.find(isAssumed) ??
    (run.graph.workflow.jobs.some(isAssumed) ? [...run.graph.before(...jobs)].find(isAssumed) : undefined)
  );
}

function describe(
  analysis: Analysis,
  pull: Pull,
): { words: string; story: string; data: Omit<Witness, 'description' | 'failingJobs'> } {
  const { scenario = opened, secondPull } = pull;
  const { fromFork = false, author, label } = scenario;
  const events = scenario.events.every(bringsHead) ? undefined : scenario.events;
  const changedFiles = pull.changedFiles ?? filesThatStart(pull.triggers ?? [], scenario, analysis);
  const secondPush = isPushedAgain(scenario) || undefined;
  const headBranch = scenario.headBranch === opened.headBranch ? undefined : scenario.headBranch;
  const origin = fromFork ? ' from a fork' : headBranch ? ` from a branch named ${headBranch}` : '';
  const words = `a pull request${author ? ` by ${author}` : ''}${origin} that changes ${listed(changedFiles)}${secondPush && !events ? ' in a second push' : ''}`;
  const story = events ? `: ${storyOf(scenario)}` : '';
  return { words, story, data: { changedFiles, fromFork, headBranch, secondPush, secondPull, events, label, author } };
}

/** Few files whose change starts these triggers and gets every other requirement posted, so that only one fault shows. */
function filesThatStart(triggers: readonly Trigger[], scenario: Scenario, analysis: Analysis): string[] {
  const files: string[] = [];
  const starts = (trigger: Trigger): boolean => verdictAt(trigger, scenario, files, analysis).outcome === 'runs';
  const startOne = (choices: Iterable<Trigger>): void => {
    const all = [...choices];
    const file =
      all.length === 0 || all.some(starts) ? undefined : examplePath({ through: all.slice(0, 1) }, analysis.profile);
    if (file !== undefined && !files.includes(file)) files.push(file);
  };
  for (const trigger of triggers) startOne([trigger]);
  for (const choices of analysis.filteredTriggers())
    if (!triggers.some((trigger) => choices.has(trigger))) startOne(choices);
  return files.length > 0 ? files : ['README.md'];
}
