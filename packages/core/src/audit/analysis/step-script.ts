import { oncePerKey, oncePerText } from '../../base/once';
import { evaluate } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import { toText } from '../../model/expressions/operations';
import { complete, type Scope } from '../../model/expressions/scope';
import { splitTemplate } from '../../model/expressions/template';
import type { Inherited } from '../../model/shell/expansion';
import { unknownText } from '../../model/shell/parse-script';
import { isKnown } from '../../model/shell/shell-state';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';

/** A job, and what its steps' expressions may rely on: `github`, `needs`, `secrets`, `matrix` and so on. */
export interface JobSetting {
  readonly job: Job;
  readonly workflow: Pick<Workflow, 'defaults' | 'env'>;
  readonly scope: Scope;
}

/** The paths that stand for the files through which a step speaks to the runner. */
export const runnerFiles = { output: '/runner/OUTPUT', env: '/runner/ENV', summary: '/runner/STEP_SUMMARY' };

/** A text with each `${{ }}` filled in, as the runner does it. What is not known becomes `unknownText`. */
export function filledIn(text: string, setting: JobSetting): string {
  const parts = splitTemplate(text) ?? [unknownText];
  return parts.map((part) => (typeof part === 'string' ? part : valueOf(part.source, setting))).join('');
}

function valueOf(source: string, setting: JobSetting): string {
  const first = evaluate(source, setting.scope);
  const result = first.kind === 'unknown' ? evaluate(source, scopeForWholeNeeds(source, setting)) : first;
  return result.kind === 'value' ? toText(result.value) : unknownText;
}

/** `toJSON(needs)` is mostly read for the results, so outputs that are not known must not hide those. */
export function scopeForWholeNeeds(expression: string, { job, scope }: JobSetting): Scope {
  const references = referencesIn(expression).filter((path) => /^needs\b/.test(path));
  const isAboutResults = references.every((path) => /^needs(\.[^.]+(\.result)?)?$/.test(path));
  if (references.length === 0 || !isAboutResults) return scope;
  const outputs = /outputs/.test(job.steps.map(({ run }) => run?.replace(/\$\{\{.*?\}\}/g, '')).join())
    ? unknownText
    : {};
  const results = [...shownResults({ job, scope })].filter(([, result]) => result !== '');
  if (!results.every(([, result]) => isKnown(result))) return scope;
  return { ...scope, needs: complete(Object.fromEntries(results.map(([key, result]) => [key, { outputs, result }]))) };
}

/** `needs.<job>.result` for each need. */
export function shownResults({ job, scope }: Pick<JobSetting, 'job' | 'scope'>): Map<string, string> {
  return new Map(
    job.needs.map(({ key }) => {
      const result = evaluate(`needs['${key}'].result`, scope);
      return [key, result.kind === 'value' ? toText(result.value) : unknownText];
    }),
  );
}

/** The variables that the workflow, the job, the earlier steps and the step set, filled in. */
export function environmentOf(
  step: Step,
  setting: JobSetting,
  exported: ReadonlyMap<string, string> = new Map(),
): Map<string, string> {
  const filled = (env: Step['env'], within: JobSetting): [string, string][] =>
    Object.entries(env).map(([name, text]) => [name, filledIn(text, within)]);
  const outer = new Map(filled({ ...setting.workflow.env, ...setting.job.env }, setting));
  for (const name of outer.keys()) if (isExportedBefore(name, step, setting.job)) outer.set(name, unknownText);
  for (const [name, value] of exported) outer.set(name, value);
  return new Map([...outer, ...filled(step.env, withEnvironment(setting, outer))]);
}

export function withEnvironment(setting: JobSetting, environment: ReadonlyMap<string, string>): JobSetting {
  const env = Object.fromEntries([...environment].filter(([, value]) => isKnown(value)));
  return { ...setting, scope: { ...setting.scope, env } };
}

function isExportedBefore(name: string, { index }: Step, { steps }: Job): boolean {
  return steps.slice(0, index).some(({ run = '' }) => /GIT(HUB|EA)_ENV/.test(run) && run.includes(name));
}

export function inheritedBy(step: Step, setting: JobSetting, environment: ReadonlyMap<string, string>): Inherited {
  return oncePerKey((name: string) => {
    if (environment.has(name)) return environment.get(name);
    const key = /^GIT(?:HUB|EA)_(\w+)$/.exec(name)?.[1];
    if (key !== undefined) {
      const file = Object.values(runnerFiles).find((path) => path === `/runner/${key}`);
      return file ?? filledIn(`\${{ github.${key.toLowerCase()} }}`, setting);
    }
    // A flag that the script sets itself, as in `failed=1`, starts out unset. Any other name may come from the runner.
    return namesSetIn(step.run ?? '').has(name) && !isExportedBefore(name, step, setting.job) ? undefined : unknownText;
  });
}

/** The variables that a script sets, unless it sets them from their own value, as in `PATH="$PATH:bin"`. */
const namesSetIn = oncePerText((script): ReadonlySet<string> => {
  const settings = script.matchAll(/\b(\w+)(?=\+?=(?!"?\$\{?\1\b[^ ])|\+\+|\[.*\]=)/g);
  return new Set(Array.from(settings, ([, name = '']) => name));
});

/** The `name=value` lines that a script wrote to one of the runner's files. */
export function pairsIn(text = ''): Map<string, string> {
  const lines = [...text.matchAll(/^([\w-]+)(=|<<)(.*)$/gm)];
  return new Map(lines.map(([, name = '', joint, value = '']) => [name, joint === '=' ? value : unknownText]));
}
