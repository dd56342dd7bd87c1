import { groupBy } from '../../base/group-by';
import { fieldOf, itemsIn, remove, removeKey, replace, setKey } from '../../model/edits/node-edits';
import { callsStatusFunction } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import type { Written } from '../../model/workflows/source-text';
import type { Job, Need, Step } from '../../model/workflows/workflow';
import { textOf } from '../../model/yaml/nodes';
import type { Analysis } from '../analysis/analysis';
import type { Proposal } from '../analysis/proposal';
import { isCatchAll } from '../analysis/requirements';
import { asWritten, both, expressionOf, replaceInCode, setCondition } from './conditions';
import { dropFalseClauses, type FalseGuard } from './guard-remedies';
import { stopRequiring } from './pattern-remedies';

export function removeNeed(job: Job, need: Need): Proposal {
  const edit = job.needs.length === 1 ? removeKey(job, 'needs') : remove(itemOf(job, need));
  return {
    title: `take \`${need.key}\` out of the needs of \`${job.key}\``,
    safe: need.key === job.key,
    edits: [edit],
  };
}

export function correctNeed(job: Job, need: Need, meant: string | undefined): Proposal | undefined {
  if (meant === undefined || job.needs.some(({ key }) => key === meant)) return undefined;
  return { title: `write \`${meant}\` for \`${need.key}\``, safe: false, edits: [replace(itemOf(job, need), meant)] };
}

function itemOf(job: Job, need: Need): Written | undefined {
  return itemsIn(fieldOf(job, 'needs')).find(({ node }) => textOf(node) === need.key);
}

/** Takes `cancelled()` out of a job's `if`, and keeps what the rest of it says. */
export function dropCancelled(job: Job): Proposal | undefined {
  const old = expressionOf(job.condition?.text ?? '');
  if (old === undefined) return undefined;
  const notCancelled =
    /!\s*(?:cancelled\s*\(\s*\)|\(\s*cancelled\s*\(\s*\)\s*\))|cancelled\s*\(\s*\)\s*(?:==\s*false|!=\s*true)/;
  const withAlways = replaceInCode(old, notCancelled, () => 'always()');
  const rest = replaceInCode(
    withAlways,
    /\s*\|\|\s*cancelled\s*\(\s*\)(?!\s*&&)|cancelled\s*\(\s*\)\s*\|\|\s*/,
    () => '',
  );
  // Without any status function, an `if` holds only after a success.
  const shortened = rest.replace(/^always\(\)\s*&&\s*|\s*&&\s*always\(\)$/, '');
  const expression = callsStatusFunction(shortened)
    ? shortened
    : callsStatusFunction(rest)
      ? rest
      : both('always()', rest);
  return { title: `write \`if: ${asWritten(expression)}\``, safe: true, edits: [setCondition(job, expression)] };
}

export function removeMask(owner: Job | Step): Proposal {
  const where = 'key' in owner ? `\`${owner.key}\`` : 'the step';
  return {
    title: `remove \`continue-on-error\` from ${where}`,
    safe: false,
    edits: [removeKey(owner, 'continue-on-error')],
  };
}

const checkWords = /(?<![a-z])(tests?|lint|check|verify|unit|e2e|spec|vet|typecheck|pytest|jest)(?![a-z])/i;

/** Whether a job calls itself a test or a linter. */
export function isPlainCheck({ key, name, steps }: Job): boolean {
  return [key, name, ...steps.map(({ run = '' }) => run)].some((text) => checkWords.test(text));
}

/**
 * For a required job that `blamed` keeps from running. An `if` that names a ref, an event or a repository often guards a
 * deploy that no table knows, so it is removed only from what is plainly a check.
 */
export function runOrStopRequiring(job: Job, where: FalseGuard, analysis: Analysis): (Proposal | undefined)[] {
  const { blamed } = where;
  const posters = analysis.requiredPostersOf(job);
  const own = posters.flatMap((poster) => analysis.requirementsOf(poster).filter((each) => !isCatchAll(each, poster)));
  const stop = stopRequiring(...new Set(own.map(({ pattern }) => pattern)));
  const guardsOrigin = referencesIn(blamed.condition?.text ?? '').some((path) =>
    /^git(hub|ea)\.(ref|event_name|repository)/.test(path),
  );
  const run = dropFalseClauses(where) ?? {
    title: `remove the \`if\` of \`${blamed.key}\``,
    safe: false,
    edits: [removeKey(blamed, 'if')],
  };
  return guardsOrigin && !(isPlainCheck(job) && isPlainCheck(blamed)) ? [stop] : [run, stop];
}

/** Gives a job the label that most jobs of the branch run on. */
export function addRunsOn(job: Job, { live }: Analysis): Proposal | undefined {
  const labels = live
    .flatMap(({ jobs }) => jobs)
    .flatMap(({ runsOn }) => (runsOn?.labels.length === 1 && !runsOn.hasExpression ? runsOn.labels : []));
  const [[label] = []] = [...groupBy(labels, (each) => each)].sort(([, a], [, b]) => b.length - a.length);
  if (label === undefined) return undefined;
  return {
    title: `give \`${job.key}\` \`runs-on: ${label}\``,
    safe: false,
    edits: [setKey(job, 'runs-on', label, ['name', 'needs', 'if'])],
  };
}
