import {
  append,
  fieldOf,
  insertStep,
  removeKey,
  replace,
  replaceInText,
  setKey,
  type NodeEdit,
} from '../../model/edits/node-edits';
import { referencesIn } from '../../model/expressions/inspect';
import type { Job, Step } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { isBareAlways } from '../analysis/job-conditions';
import type { PassedOver } from '../analysis/passed-over';
import type { Proposal } from '../analysis/proposal';
import type { Run } from '../analysis/runs';
import { doesNoWork, isSummary, looksAtResults } from '../analysis/summary-jobs';
import { knownActionOf, type SummaryInputs } from '../known/action-table';
import { expressionOf, setCondition } from './conditions';
import { removeMask } from './job-remedies';
import { usesOf } from './our-actions';
import { requireJobs } from './pattern-remedies';
import { spellOutStars } from './star-results';
import { named } from './titles';

type Proposals = (Proposal | undefined)[];

/** One change to a summary job. A remedy is made of those that it takes. */
interface Part {
  readonly title: string;
  readonly edits: readonly (NodeEdit | undefined)[];
}

/** For a required job that passes, or is skipped, when jobs before it fail. */
export function stopPassingOver({ job, escapes }: PassedOver, analysis: Analysis): Proposals {
  const [{ run }] = escapes;
  const failingJobs = [...new Set(escapes.flatMap(({ failure }) => failure.jobs))];
  const required = requireJobs(failingJobs, run, analysis);
  if (!doesNoWork(job) || !(looksAtResults(job) || isSummary(job))) return [required];

  // A job that a good pull request skips is there to fail, and would do so every time if it always ran.
  const runsWhenGood = run.fates().get(job)?.result !== 'skipped';
  const wiring = [
    runsWhenGood ? runAlways(job) : undefined,
    addNeeds(job, failingJobs),
    ...allowSkips(job, newSkips(job, failingJobs, run)),
  ];
  const masked = failingJobs.filter(({ continueOnError }) => continueOnError?.masks).map(removeMask);
  const spelled = spellOutStars(
    job,
    [...new Set([...run.graph.needsOf(job), ...failingJobs])].map(({ key }) => key),
  );
  return [
    combine(true, ...wiring, spelled && { title: 'name each job in place of `needs.*.result`', edits: spelled }),
    fallback(combine(false, ...wiring, switchOnAction(job))),
    fallback(actionStepOf(job) ? undefined : combine(true, ...wiring, checkResults(job, failingJobs, run))),
    actionStepOf(job) ? undefined : useAllRequired(job, run, analysis),
    required,
    masked.length > 0
      ? fallback(combine(false, ...masked.map(({ title, edits = [] }) => ({ title, edits }))))
      : undefined,
  ];
}

/** For jobs that a summary job leaves out. */
export function completeNeeds(summary: Job, missing: readonly Job[], run: Run): Proposals {
  const wiring = [addNeeds(summary, missing), ...allowSkips(summary, newSkips(summary, missing, run))];
  return [combine(true, ...wiring), fallback(combine(true, ...wiring, checkResults(summary, missing, run)))];
}

/** For a summary job that fails because a good pull request skips these jobs. */
export function acceptSkips(summary: Job, skipped: readonly Job[], run: Run, analysis: Analysis): Proposals {
  const direct = skipped.filter((job) => run.graph.needsOf(summary).includes(job));
  if (actionStepOf(summary)) return [combine(false, ...allowSkips(summary, direct))];
  return [doesNoWork(summary) ? useAllRequired(summary, run, analysis) : undefined];
}

/** The action fails while any job of the workflow is left out, so the needs are completed too. */
function useAllRequired(job: Job, run: Run, analysis: Analysis): Proposal | undefined {
  const later = run.graph.after(job);
  const others = run.graph.order.filter((other) => other !== job && !later.has(other));
  const covered = others.filter(
    (other) => other.directive?.kind !== 'exempt' || run.graph.needsOf(job).includes(other),
  );
  const skippable = covered.filter((other) => maySkip(other, run)).map(({ key }) => key);
  const uses = usesOf('all-required', analysis);
  const allowance = skippable.length > 0 ? { 'allow-skipped': skippable.join(', ') } : undefined;
  const step = { uses, with: { needs: '${{ toJSON(needs) }}', ...allowance } };
  const title = `replace the steps of \`${job.key}\` with the one step \`uses: ${uses}\`, given \`needs: ${step.with.needs}\`${allowance ? ` and \`allow-skipped: ${skippable.join(', ')}\`` : ''}`;
  return combine(false, runAlways(job), addNeeds(job, covered), {
    title,
    edits: [replace(fieldOf(job, 'steps'), [step])],
  });
}

function combine(safe: boolean, ...parts: (Part | undefined)[]): Proposal | undefined {
  const present = parts.filter((part) => part !== undefined);
  return {
    title: present.map(({ title }) => title).join(', and '),
    safe,
    edits: present.flatMap(({ edits }) => edits),
  };
}

function fallback(proposal: Proposal | undefined): Proposal | undefined {
  return proposal && { ...proposal, fallback: true };
}

/** An `if` that reads anything but results says when the job is wanted, and `always()` would undo that. */
function runAlways(job: Job): Part | undefined {
  const text = job.condition?.text ?? '';
  if (isBareAlways(job) || !referencesIn(text).every((path) => path.startsWith('needs.'))) return undefined;
  return { title: `give \`${job.key}\` \`if: always()\``, edits: [setCondition(job, 'always()')] };
}

function addNeeds(job: Job, wanted: readonly Job[]): Part | undefined {
  const missing = wanted.map(({ key }) => key).filter((key) => !job.needs.some((need) => need.key === key));
  if (missing.length === 0) return undefined;
  return {
    title: `add ${named(...missing)} to the needs of \`${job.key}\``,
    edits: append(job, 'needs', missing, ['name']),
  };
}

function checkResults(job: Job, checked: readonly Job[], run: Run): Part {
  const tests = checked.map((other) => {
    const result = `needs.${other.key}.result`;
    return maySkip(other, run) ? `${result} == 'failure' || ${result} == 'cancelled'` : `${result} != 'success'`;
  });
  const keys = checked.map(({ key }) => key);
  return {
    title: `add a step that fails when ${keys.map((key) => named(key)).join(' or ')} fails`,
    edits: [
      insertStep(job, job.steps.length, {
        name: `Check the result of ${keys.join(', ')}`,
        if: tests.join(' || '),
        run: 'exit 1',
      }),
    ],
  };
}

/** Whether a good pull request may skip the job. */
function maySkip(job: Job, run: Run): boolean {
  const isSkipped = (each: Job): boolean => {
    const fate = run.fates().get(each);
    return (
      fate?.result === 'skipped' || referencesIn(each.condition?.text ?? '').some((path) => !path.endsWith('.result'))
    );
  };
  return !isBareAlways(job) && [job, ...run.graph.before(job)].some(isSkipped);
}

function newSkips(summary: Job, added: readonly Job[], run: Run): Job[] {
  return added.filter((job) => !run.graph.needsOf(summary).includes(job) && maySkip(job, run));
}

function actionStepOf({ steps }: Job): { step: Step; inputs: SummaryInputs } | undefined {
  return steps.flatMap((step) => {
    const inputs = knownActionOf(step)?.summary;
    return inputs ? [{ step, inputs }] : [];
  })[0];
}

export function allowSkips(job: Job, skipped: readonly Job[]): Part[] {
  const { step, inputs } = actionStepOf(job) ?? {};
  const input = inputs?.allowSkipped ?? '';
  const given = step?.with[input]?.trimEnd() ?? '';
  const keys = skipped.map(({ key }) => key).filter((key) => !given.split(/[\s,]+/).includes(key));
  if (!step || keys.length === 0) return [];
  const edit = given
    ? replaceInText(fieldOf(step, 'with', input), { start: given.length, end: given.length }, `, ${keys.join(', ')}`)
    : setKey(fieldOf(step, 'with'), input, keys.join(', '));
  return [{ title: `name ${named(...keys)} in the input \`${input}\``, edits: [edit] }];
}

/** Takes away what keeps the step of a summary action from failing its job. */
function switchOnAction(job: Job): Part | undefined {
  const { step, inputs: { dryRun = '' } = {} } = actionStepOf(job) ?? {};
  if (!step) return undefined;
  const isOff = step.condition && expressionOf(step.condition.text) !== 'always()';
  const blocks = [
    ...(isOff ? [{ key: 'if', edit: removeKey(step, 'if') }] : []),
    ...(step.continueOnError?.masks ? [{ key: 'continue-on-error', edit: removeKey(step, 'continue-on-error') }] : []),
    ...(step.with[dryRun] ? [{ key: dryRun, edit: removeKey(fieldOf(step, 'with'), dryRun) }] : []),
  ];
  const title = `remove ${named(...blocks.map(({ key }) => key))} from the step that judges the results`;
  return blocks.length > 0 ? { title, edits: blocks.map(({ edit }) => edit) } : undefined;
}
