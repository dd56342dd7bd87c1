import { oncePerObject, oncePerText } from '../../base/once';
import type { Place } from '../../base/place';
import { evaluateCondition } from '../../model/expressions/evaluate';
import { shellOf } from '../../model/shell/effective-shell';
import { parseScript, type SimpleCommand } from '../../model/shell/parse-script';
import { placeInScript } from '../../model/workflows/source-text';
import type { Job, Step, Trigger, Workflow } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import { secretsOf } from './job-secrets';
import type { Run } from './runs';

/** A step that gives a pull request its head with the job's own token. The server starts no run for that. */
export interface TokenWrite {
  readonly does: 'pushes' | 'opens';
  readonly job: Job;
  readonly step: Step;
  readonly place: Place;
  /** For a push: the trigger that runs the job for a pull request. */
  readonly trigger?: Trigger;
}

const pushingActions = /(^|\/)(git-auto-commit-action|add-and-commit|github-push-action)@/i;
const openingActions = /(^|\/)(create-pull-request|gitea-pr-action|action-gitea-pull-request)@/i;
const namesHead = /\bhead_ref\b|\bhead\.ref\b|\bGIT(HUB|EA)_HEAD_REF\b/;
const namesOwnRef = /\bref_name\b|\bgit(hub|ea)\.ref\b|\bGIT(HUB|EA)_REF(_NAME)?\b/;

const isWritingAction = oncePerText((uses) => pushingActions.test(uses) || openingActions.test(uses));

export function tokenWrites(analysis: Analysis): TokenWrite[] {
  return analysis.live.flatMap((workflow) =>
    workflow.jobs.flatMap((job) =>
      job.steps.filter(mayWrite).flatMap((step) => writesOf(step, job, workflow, analysis)),
    ),
  );
}

function writesOf(step: Step, job: Job, workflow: Workflow, analysis: Analysis): TokenWrite[] {
  const { run = '', uses = '' } = step;
  // Any other secret that the job has seen by then may be the one that it writes with.
  if (secretsOf(job, workflow, step).length > 0) return [];
  const isShell = run !== '' && shellOf(step, job, workflow).dialect !== 'other';
  const commands = isShell ? parseScript(run).commands : [];
  const variables = { ...workflow.env, ...job.env, ...step.env };
  const wordsOf = ({ words }: SimpleCommand): string[] =>
    words.map(({ value }) =>
      value.replace(/\$\{?(\w+)\}?/g, (written, name: string) =>
        Object.hasOwn(variables, name) ? (variables[name] ?? '') : written,
      ),
    );
  const placeOf = (command?: SimpleCommand): Place => (command ? placeInScript(step, command.start) : step.place);

  const opening = commands.find((command) => opensPull(wordsOf(command)));
  if (opening || openingActions.test(uses)) {
    const hasJobToken = !opening || /\.token\b|GIT(HUB|EA)_TOKEN/.test([run, ...Object.values(variables)].join(' '));
    return hasJobToken ? [{ does: 'opens', job, step, place: placeOf(opening) }] : [];
  }
  return workflow.triggers.flatMap((trigger): TokenWrite[] => {
    const [started] = analysis.runsStartedBy(trigger);
    if (!started || !runsUsually(step, job, started)) return [];
    const isOnHead =
      trigger.event === 'push' || job.steps.slice(0, step.index + 1).some((each) => switchesToHead(each));
    const isHead = (target: string | undefined): boolean =>
      target === undefined || target === 'HEAD'
        ? isOnHead
        : (trigger.event === 'push' ? namesOwnRef : namesHead).test(target);
    const push = commands.find((command) => targetsOfPush(wordsOf(command)).some(isHead));
    const isPush =
      push !== undefined || (pushingActions.test(uses) && isHead(step.with.branch ?? step.with.new_branch));
    return isPush ? [{ does: 'pushes', job, step, place: placeOf(push), trigger }] : [];
  });
}

const mayWrite = oncePerObject(
  ({ run, uses }: Step) => (run !== undefined && mayWriteByScript(run)) || isWritingAction(uses ?? ''),
);

/** A cheap look for the words of a command that pushes or opens, outside the lines that are comments or only print. */
function mayWriteByScript(script: string): boolean {
  if (!/push|tea\b|\/pulls/.test(script)) return false;
  const code = script.replace(/^[ \t]*(#.*|echo [^;&|`(\n]*)$/gm, '');
  return /(?<![\w.-])(push|tea)(?![\w.:-])|\/pulls\/?(?![\w/?])/.test(code);
}

function runsUsually({ condition }: Step, job: Job, run: Run): boolean {
  const scope = { github: run.github(), status: { success: true, failure: false, cancelled: false } };
  return run.fates().get(job)?.result !== 'skipped' && evaluateCondition(condition?.text ?? '', scope) !== false;
}

function switchesToHead({ uses = '', run = '', with: inputs }: Step): boolean {
  if (/\/checkout@/.test(uses)) return namesHead.test(inputs.ref ?? '');
  return run.split('\n').some((line) => /\bgit\b.*\b(checkout|switch)\b/.test(line) && namesHead.test(line));
}

/** Where a `git push` goes. `undefined` stands for the branch that is checked out. */
function targetsOfPush(words: readonly string[]): (string | undefined)[] {
  const start = words.indexOf('push');
  const rest = words.slice(start + 1);
  if (
    words[0] !== 'git' ||
    start < 0 ||
    words.includes('stash') ||
    rest.some((word) => /^(--tags|--delete|-d|--dry-run|-n|--mirror)$/.test(word))
  )
    return [];
  const [, ...refspecs] = rest.filter((word) => !word.startsWith('-'));
  return refspecs.length === 0 ? [undefined] : refspecs.map((refspec) => refspec.slice(refspec.lastIndexOf(':') + 1));
}

function opensPull([program, ...rest]: readonly string[]): boolean {
  if (program === 'tea') return /^(pr|pulls?)$/.test(rest[0] ?? '') && /^(create|c)$/.test(rest[1] ?? '');
  const posts = rest.some((word) => /^(-d|--data(-\w+)?|--json|POST|-XPOST)$/.test(word));
  return program === 'curl' && posts && rest.some((word) => /\/pulls\/?$/.test(word));
}
