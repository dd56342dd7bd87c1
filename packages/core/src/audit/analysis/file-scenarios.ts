import { oncePerObject } from '../../base/once';
import type { Profile } from '../../model/profile/profile';
import type { Scenario } from '../../model/pulls/scenario';
import { examplePath } from '../../model/workflows/example-paths';
import { workflowFolders } from '../../model/workflows/folders';
import type { Job, Step } from '../../model/workflows/workflow';
import { pathsFilterOf } from '../known/paths-filters';
import type { BranchFacts } from './branch-facts';
import { checksRun } from './job-checks';
import { verdictAt } from './ordinary-pull';
import type { Run } from './runs';

export type FileScenario = Scenario & { readonly changedFiles: readonly string[] };

const commonFiles = ['README.md', 'docs/guide.md', 'src/main.js', 'LICENSE'];
const mostGlobs = 40;

/**
 * Pull requests that start a run, and that its paths filters tell apart: each changes one file, and the last changes
 * them all. There are none for a run without a paths filter.
 */
export const fileScenariosOf = oncePerObject(findScenarios);

/** Whether the changed files alone decide a question, and make the answer yes for some pull request. */
export function isDecidedByFiles(
  run: Run,
  facts: BranchFacts,
  answerIn: (scenario: Scenario) => boolean | 'unknown',
): boolean {
  const answers = fileScenariosOf(run, facts).map(answerIn);
  return answers.includes(true) && !answers.includes('unknown');
}

function findScenarios({ graph, trigger, scenario }: Run, facts: BranchFacts): readonly FileScenario[] {
  const steps = graph.order.flatMap((job) => job.steps).filter((step) => pathsFilterOf(step, facts.profile));
  if (steps.length === 0) return [];
  const examples = steps.flatMap((step) => examplesFor(step, facts.profile));
  const starter = examplePath({ through: [trigger] }, facts.profile) ?? [];
  const files = [...new Set([...commonFiles, starter, ...examples.slice(0, mostGlobs)].flat())];
  // An ordinary pull request leaves the workflows alone.
  const ordinary = files.filter((file) => !workflowFolders.some((folder) => file.startsWith(`${folder}/`)));
  return [...ordinary.map((file) => [file]), [...new Set([...files, ...examples])]]
    .filter((changedFiles) => verdictAt(trigger, scenario, changedFiles, facts).outcome === 'runs')
    .map((changedFiles) => ({ ...scenario, changedFiles }));
}

function examplesFor(step: Step, profile: Profile): string[] {
  const { source, node, place } = step;
  return (pathsFilterOf(step, profile)?.globs ?? []).flatMap((glob) => {
    const values = [glob.replace(/^!?(\.\/)?/, '').replace(/\/$/, '/**')];
    const trigger = {
      source,
      node,
      place,
      event: 'pull_request',
      filters: [{ source, node, place, key: 'paths', values }],
    };
    return examplePath({ through: [trigger] }, profile) ?? [];
  });
}

/** The files of a pull request for which a job's checks run, or are meant to. Nothing if no paths filter affects it. */
export function filesThatReach(job: Job, run: Run, facts: BranchFacts): readonly string[] | undefined {
  const all = fileScenariosOf(run, facts);
  if (all.length === 0) return undefined;
  const answers = [job, ...run.graph.before(job)]
    .flatMap(({ steps }) => steps)
    .flatMap((step) => [...(pathsFilterOf(step, facts.profile)?.answers.values() ?? [])]);
  if (answers.length === 0) return undefined;
  const reaching =
    all.find((scenario) => checksRun(job, run, scenario) === true) ??
    all.find(({ changedFiles }) => answers.some((answer) => answer(changedFiles)));
  return reaching?.changedFiles;
}
