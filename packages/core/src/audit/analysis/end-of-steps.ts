import { evaluateCondition } from '../../model/expressions/evaluate';
import { complete, type Known, type Scope } from '../../model/expressions/scope';
import { evaluateScript, passesOnSomeWay, type Ending } from '../../model/shell/evaluate-script';
import { unknownText } from '../../model/shell/parse-script';
import { isKnown } from '../../model/shell/shell-state';
import type { Step } from '../../model/workflows/workflow';
import { knownActionOf } from '../known/action-table';
import { handsSomethingOn } from './later-steps';
import { mayFailByItself, referencesOf, scriptToPlay } from './result-scripts';
import { Contrast } from './scenario-contrast';
import {
  environmentOf,
  filledIn,
  pairsIn,
  runnerFiles,
  scopeForWholeNeeds,
  withEnvironment,
  type JobSetting,
} from './step-script';
import { isSwitchedOn, summaryActionFails } from './summary-actions';
import { referencesOfStep } from './summary-jobs';

export interface StepsEnd {
  readonly result: 'success' | 'failure' | 'unknown';
  /** The step that fails, or the first one that may. */
  readonly step?: Step;
}

interface Circumstances {
  /** How the needs really ended, by key, where `needs` may report it wrongly. */
  readonly actual?: ReadonlyMap<string, string>;
  /** For a bad pull request: the keys of the needs that did not end as they do for a good one. */
  readonly changed?: readonly string[];
  /** What the job sees in another scenario. The steps that go the same way there are taken to pass. */
  readonly beside?: Scope;
}

/** Whether something fails, where the files tell. */
type Fails = boolean | 'unknown';

interface Played {
  readonly fails: Fails;
  readonly endings?: readonly Ending[];
}

/**
 * How a job's steps end once the job runs.
 * For a good pull request every program is taken to succeed, so the result is `failure` only where the files prove it.
 * With `changed`, only the steps that can see the change are played, and a program among them may fail.
 */
export function endOfSteps(setting: JobSetting, circumstances: Circumstances = {}): StepsEnd {
  const { changed, beside } = circumstances;
  const { job, scope } = setting;
  const steps: Record<string, Known> = {};
  const exported = new Map<string, string>();
  const news = new News(changed ?? [], setting);
  const status = { success: true, failure: false, cancelled: false };
  const contrast = beside && new Contrast(setting, beside);
  let unsure: Step | undefined;

  for (const step of job.steps) {
    const isConcerned = changed ? news.reaches(step) : mayMatter(step);
    if (!isConcerned || contrast?.leavesOut(step)) continue;
    // In a step the status functions tell of the earlier steps, not of the needs.
    const outer = { ...setting, scope: { ...scope, status, steps } };
    const environment = environmentOf(step, outer, exported);
    const within = withEnvironment(outer, environment);
    const condition = step.condition?.text || 'success()';
    const holds = evaluateCondition(condition, within.scope);
    const runs = holds === 'unknown' ? evaluateCondition(condition, scopeForWholeNeeds(condition, within)) : holds;
    const { fails, endings }: Played =
      runs === false ? { fails: false } : play(step, within, environment, circumstances);

    news.spreadBy(step);
    if (step.id !== undefined && runs === false)
      steps[step.id] = complete({ outcome: 'skipped', conclusion: 'skipped' });
    if (runs === true) {
      if (step.id !== undefined) steps[step.id] = contextOf(fails, endings);
      for (const [name, value] of written(endings, runnerFiles.env).pairs) exported.set(name, value);
    }
    const mask = step.continueOnError?.masks ? filledIn(step.continueOnError.text, within) : 'false';
    if (fails === false || isSwitchedOn(mask)) continue;
    if (fails === true && runs === true && isKnown(mask)) return { result: 'failure', step };
    unsure ??= step;
  }
  return unsure && changed ? { result: 'unknown', step: unsure } : { result: 'success' };
}

/** Whether a step of a good pull request's job is worth playing. */
function mayMatter(step: Step): boolean {
  if (step.run === undefined) return !!knownActionOf(step)?.summary || failsAtOnce(step);
  return mayFailByItself(step) || (/GIT(HUB|EA)_(OUTPUT|ENV)/.test(step.run) && /\bneeds\b/.test(step.run));
}

/** An inline script, as `github-script` takes it, that begins by failing. */
function failsAtOnce(step: Step): boolean {
  return /^\s*(core\.setFailed\(|throw |process\.exit\([1-9])/.test(step.with.script ?? '');
}

function play(
  step: Step,
  setting: JobSetting,
  environment: ReadonlyMap<string, string>,
  { actual, changed }: Circumstances,
): Played {
  if (step.run === undefined) {
    const known = knownActionOf(step);
    if (known?.summary) return { fails: summaryActionFails(step, known.summary, setting, actual) };
    return { fails: failsAtOnce(step) || (known?.check === 'no' ? false : 'unknown') };
  }
  const playable = scriptToPlay(step, setting, environment, !!changed);
  if (!playable) return { fails: 'unknown' };
  const { script, shell, world } = playable;
  // For a good pull request only a sure failure counts, and one way to pass rules that out.
  if (!changed && !handsSomethingOn(step, setting.job) && passesOnSomeWay(script, shell, world))
    return { fails: 'unknown' };
  const endings = evaluateScript(script, shell, world);
  const failing = endings?.filter(({ status }) => status !== 0);
  if (!endings?.length || !failing) return { fails: 'unknown' };
  return { fails: failing.length === 0 ? false : failing.length === endings.length || 'unknown', endings };
}

/** `steps.<id>` of a step that ran. */
function contextOf(fails: Fails, endings: Played['endings']): Known {
  const { pairs, isWhole } = written(endings, runnerFiles.output);
  const outputs = Object.fromEntries([...pairs].filter(([, value]) => isKnown(value)));
  const outcome = fails === 'unknown' ? undefined : fails ? 'failure' : 'success';
  return { outcome, outputs: isWhole ? complete(outputs) : outputs };
}

/** What a script writes to one of the runner's files, whichever way it goes. */
function written(endings: Played['endings'], path: string): { pairs: Map<string, string>; isWhole: boolean } {
  const texts = endings?.map(({ files }) => files.get(path) ?? '') ?? [unknownText];
  const all = texts.map(pairsIn);
  const pairs = new Map(all.flatMap((each) => [...each]));
  for (const [name, value] of pairs) if (all.some((each) => each.get(name) !== value)) pairs.set(name, unknownText);
  const isAllSeen = !endings?.some(({ marks }) => marks.includes('ran-a-program'));
  return { pairs, isWhole: isAllSeen && [...texts, ...pairs.values()].every(isKnown) };
}

/** Which steps can learn that some needs ended in another way than usual. */
class News {
  private readonly paths: Set<string>;
  private isInEnvironment: boolean;
  private isInFiles = false;

  constructor(
    changed: readonly string[],
    private readonly setting: JobSetting,
  ) {
    const needs = changed.length === 0 ? [] : ['*', ...changed].map((key) => `needs.${key.toLowerCase()}`);
    this.paths = new Set(needs.flatMap((need) => ['needs', need, `${need}.result`]));
    this.isInEnvironment = this.isAmong(referencesOf(Object.values(setting.job.env)));
  }

  reaches(step: Step): boolean {
    if (knownActionOf(step)?.summary) return true;
    const own = referencesOfStep(step, { env: {} });
    const readsEnvironment = step.run !== undefined || own.some((path) => path.startsWith('env'));
    return (
      this.isAmong(own) || (this.isInEnvironment && readsEnvironment) || (this.isInFiles && step.run !== undefined)
    );
  }

  spreadBy({ id, run = '' }: Step): void {
    if (id !== undefined) this.paths.add(`steps.${id.toLowerCase()}`);
    this.isInEnvironment ||= /GIT(HUB|EA)_ENV/.test(run);
    this.isInFiles ||= /\b(tee|touch)\b|[^=-]>>? *(?!["> ]*(&|\/dev\/|\$\{?GIT(HUB|EA)_))/.test(run);
  }

  private isAmong(references: readonly string[]): boolean {
    return references.some((path) => this.paths.has(path) || this.paths.has(/^steps\.[^.]+/.exec(path)?.[0] ?? ''));
  }
}
