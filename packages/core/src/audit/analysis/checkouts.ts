import { evaluateTemplate } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import { toText } from '../../model/expressions/operations';
import { hasExpression } from '../../model/expressions/template';
import { parseScript } from '../../model/shell/parse-script';
import type { Job, Step } from '../../model/workflows/workflow';
import { checkKindIn, checkKindOfStep } from '../known/check-steps';
import type { Analysis } from './analysis';
import { checksOf, fatesOfStep } from './job-checks';
import type { StepFate } from './play-steps';
import type { Run } from './runs';

/** A checkout that brings other code than the pull request's. */
export interface OtherCode {
  readonly step: Step;
  /** `default`: it names no ref, under `pull_request_target`. `base`: it asks for the base. `fixed`: it names a ref. */
  readonly by: 'default' | 'base' | 'fixed';
  readonly ref: string;
}

/** The checkout to blame, if every check of a job runs on other code than the pull request's. */
export function otherCodeTestedBy(job: Job, run: Run, analysis: Analysis): OtherCode | undefined {
  const mayRun = (step: Step): StepFate[] => fatesOfStep(step, job, run).filter(({ runs }) => runs !== false);
  const isSuspect = (step: Step): boolean =>
    isCheckout(step) && (step.with.ref !== undefined || run.trigger.event === 'pull_request_target');
  if (!job.steps.some(isSuspect)) return undefined;
  const checks = checksOf(job, run.graph.workflow).filter(
    (step) => testsTheFiles(step, job, run) && mayRun(step).length > 0,
  );
  const steps = job.steps.slice(0, (checks.at(-1)?.index ?? -1) + 1).filter((step) => mayRun(step).length > 0);
  if (steps.some((step) => !isCheckout(step) && reachesThePull(step, job, run))) return undefined;

  const own = steps.filter((step) => isCheckout(step) && !isOfAnotherRepository(step, analysis));
  const brought = own.flatMap((step) => mayRun(step).map((fate) => otherCodeOf(fate, run, analysis)));
  return brought.includes(undefined) ? undefined : brought[0];
}

function isCheckout({ uses }: Step): boolean {
  return /\/checkout(@|$)/i.test(uses ?? '');
}

function isOfAnotherRepository({ with: { repository } }: Step, analysis: Analysis): boolean {
  return !!repository && !hasExpression(repository) && repository.toLowerCase() !== analysis.repository?.toLowerCase();
}

function otherCodeOf({ step, scope }: StepFate, { trigger }: Run, { branch }: Analysis): OtherCode | undefined {
  const { ref: written = '', repository = '' } = step.with;
  if (hasExpression(repository) && referencesIn(repository).join() !== 'github.repository') return undefined;
  const isTarget = trigger.event === 'pull_request_target';
  const reads = hasExpression(written) ? referencesIn(written) : [];
  const result = evaluateTemplate(written, scope);
  const ref = result.kind === 'value' ? toText(result.value).trim() : undefined;
  if (ref === '') return isTarget ? { step, by: 'default', ref: branch } : undefined;

  const isBase = (path: string): boolean =>
    /^github\.(base_ref|event\.pull_request\.(base\.(ref|sha)|merge_base)|event\.repository\.default_branch)$/.test(
      path,
    );
  const isTargetItself = (path: string): boolean => isTarget && /^github\.(sha|ref|ref_name)$/.test(path);
  const isSettled = ref === undefined ? reads.length > 0 : [branch, `refs/heads/${branch}`].includes(ref);
  if (isSettled && reads.length > 0 && reads.every((path) => isBase(path) || isTargetItself(path)))
    return { step, by: reads.some(isBase) ? 'base' : 'default', ref: branch };
  // A value that stands nowhere in the file comes from the event, as the name of the head branch does.
  const isWrittenOut = ref !== undefined && !/^HEAD$|^refs\/pull\//.test(ref) && step.source.text.includes(ref);
  return isWrittenOut ? { step, by: 'fixed', ref } : undefined;
}

/** An action that we do not know, or one that judges the pull request's title or commits, may not look at files at all. */
function testsTheFiles(step: Step, job: Job, { graph }: Run): boolean {
  if (step.uses === undefined) return true;
  return (
    checkKindOfStep(step, job, graph.workflow) === 'sure' && !/molecule\/|commit|title|\bpr\b|pull/i.test(step.uses)
  );
}

/** Whether a step may get at the pull request by itself: with git, with what the event tells, or through the API. */
function reachesThePull(step: Step, job: Job, { graph }: Run): boolean {
  const given = [step.run ?? '', ...[step.with, step.env].flatMap((values) => Object.values(values))];
  const inherited = [job.env, graph.workflow.env].flatMap((values) => Object.values(values));
  const readsOf = (texts: readonly string[]): string[] => texts.filter(hasExpression).flatMap(referencesIn);
  const namesPull = (path: string): boolean =>
    /^github\.(head_ref|event_path|event$|event\.(number|pull_request(?!\.base)))|^needs\..*\.outputs/.test(path);
  const script = parseScript(step.run ?? '');
  const fetches = script.commands.some(({ words }) =>
    /^(git\b.* (checkout|switch|merge|pull|reset|clone|apply|am|worktree|cherry-pick|restore)|(gh|tea) pr|patch)( |$)/.test(
      words.map(({ value }) => value).join(' '),
    ),
  );
  // A script of the repository, or a program that we do not know, can ask the server if it has a token.
  const mayAsk = script.commands.some(
    (command) =>
      checkKindIn(script, command) === 'maybe' ||
      command.words.slice(0, 2).some(({ value }) => /\.(sh|py|[cm]?[jt]s|rb|pl)$|^curl$/.test(value)),
  );
  const isSetUp = step.uses !== undefined && checkKindOfStep(step, job, graph.workflow) === 'no';
  return (
    fetches ||
    /^\.\/|download-artifact/.test(step.uses ?? '') ||
    /GIT(HUB|EA)_(EVENT_PATH|HEAD_REF)/.test(step.run ?? '') ||
    (!isSetUp && readsOf(given).some(namesPull)) ||
    (mayAsk &&
      readsOf([...given, ...inherited]).some((path) => namesPull(path) || /^secrets\.|^github\.token$/.test(path)))
  );
}
