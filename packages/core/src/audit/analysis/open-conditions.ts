import { referencesIn } from '../../model/expressions/inspect';
import type { Scenario } from '../../model/pulls/scenario';
import type { Job, Located } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import type { Found } from './define-rule';
import { isDecidedByFiles } from './file-scenarios';
import { checksOf, checksRun, fatesOfStep } from './job-checks';
import type { Run } from './runs';

/** An `if` that decides whether a job, or any of its checks, runs, and that the files do not decide. */
export function openConditionOf(
  job: Job,
  run: Run,
  analysis: Analysis,
): { condition: Located; words: Pick<Found, 'message' | 'explanation' | 'fix' | 'notShown'> } | undefined {
  const open = openIfOfJob(job, run, analysis) ?? openIfOfChecks(job, run, analysis);
  if (!open) return undefined;
  const { condition, question, explanation, notShown } = open;
  const readsName = referencesIn(condition.text).some((path) => repositoryNames.includes(path));
  if (!readsName || analysis.repository !== undefined)
    return { condition, words: { message: `${question} depends on run-time data`, explanation, notShown } };
  const message = `${question} depends on the repository's name, which is not known`;
  return { condition, words: { message, explanation, fix: 'give the name with `--repo OWNER/NAME`' } };
}

/** Where an expression reads the name of the repository, or of its owner. */
export const repositoryNames: readonly string[] = [
  'github.repository',
  'github.repository_owner',
  'github.event.repository.full_name',
  'github.event.repository.name',
  'github.event.repository.owner.login',
];

interface OpenIf {
  readonly condition: Located;
  readonly question: string;
  readonly explanation: string;
  readonly notShown?: boolean;
}

function openIfOfJob(job: Job, run: Run, analysis: Analysis): OpenIf | undefined {
  const runsIn = (scenario: Scenario): boolean | 'unknown' => {
    const fate = run.fates(scenario).get(job);
    return fate?.assumed ? 'unknown' : fate?.result !== 'skipped';
  };
  const { condition, key } = job;
  if (!condition || runsIn(run.scenario) !== 'unknown' || isDecidedByFiles(run, analysis, runsIn)) return undefined;
  return { condition, question: `whether \`${key}\` runs`, explanation: 'Whenever it is skipped, it passes.' };
}

function openIfOfChecks(job: Job, run: Run, analysis: Analysis): OpenIf | undefined {
  if (!job.steps.some(({ condition }) => condition)) return undefined;
  const fates = checksOf(job, run.graph.workflow).flatMap((step) => fatesOfStep(step, job, run));
  const condition = fates.find(({ runs }) => runs === 'unknown')?.step.condition;
  if (!condition || fates.some(({ runs }) => runs === true)) return undefined;
  if (isDecidedByFiles(run, analysis, (scenario) => checksRun(job, run, scenario))) return undefined;
  const explanation = 'Whenever they are all skipped, the job passes.';
  // Steps behind a filter that is written by hand are common and meant. The status of the pattern says enough.
  const notShown = referencesIn(condition.text).every((path) => /^(needs|steps)\.[^.]+\.outputs\./.test(path));
  return { condition, question: `whether the checks of \`${job.key}\` run`, explanation, notShown };
}
