import { analyse, excuseOld } from '@molecule/gates-core/audit';
import { configPath, nearest, UsageError, withLevels, type Outcome } from '@molecule/gates-core/base';
import { loadConfig, type Config } from '@molecule/gates-core/config';
import type { Subject } from '@molecule/gates-core/subject';
import { readWorkflowsAndPatterns } from '@molecule/gates-core/workflows';
import { gate as preFlip } from '@molecule/lint-pre-flip/gate';
import { gate as contextExists } from '@molecule/lint-required-context-exists-in-bp/gate';
import { filterFindings, gate as noPaths } from '@molecule/lint-required-no-paths/gate';
import { auditRepository } from '@molecule/protection-audit/repository';
import type { CheckRun } from './inputs';

/** One of the gates that `check` runs. */
export interface Part {
  readonly name: string;
  /** `undefined` where the repository, or the lack of a change, gives it nothing to do. */
  run(run: CheckRun, isChange: boolean): Promise<Outcome | undefined>;
}

const parts: readonly Part[] = [
  // Proofs take most of an audit's time, and a pull request should not wait for those of problems that do not block it.
  { name: 'audit', run: ({ subject }, isChange) => auditRepository(subject, { provesOnlyErrors: isChange }) },
  { name: noPaths.name, run: pathFilters },
  { name: contextExists.name, run: async (run, isChange) => (isChange ? contextExists.run(run) : undefined) },
  { name: preFlip.name, run: async (run, isChange) => (isChange ? preFlip.run(run) : undefined) },
  { name: 'forbidden-patterns', run: forbiddenPatterns },
];

export function partsWithout(skip: readonly string[]): Part[] {
  const names = parts.map(({ name }) => name);
  const skipped = skip.map((name) => (name === 'protection-audit' ? 'audit' : name));
  const unknown = skipped.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = `Did you mean "${nearest(unknown, names)}"? The gates are ${names.join(', ')}.`;
    throw new UsageError(`"skip" names "${unknown}", which is not a gate that \`check\` runs. ${known}`);
  }
  return parts.filter(({ name }) => !skipped.includes(name));
}

/** Alone, this gate also blocks for a filter that the target has. Here only the change's own filters block. */
async function pathFilters(run: CheckRun, isChange: boolean): Promise<Outcome> {
  const { subject, inputs } = run;
  const [outcome, config] = await Promise.all([noPaths.run(run), subject.config()]);
  const findings = withLevels(outcome.findings, config.value.rules);
  if (!isChange || !findings.some(({ severity }) => severity === 'error')) return outcome;
  const { base } = await subject.revisions.change();
  const [head, before] = await Promise.all([
    readWorkflowsAndPatterns(subject),
    readWorkflowsAndPatterns(subject, { snapshot: base }),
  ]);
  const earlier = withLevels(filterFindings(analyse(before), inputs.strict), config.value.rules);
  return { ...outcome, findings: excuseOld(findings, earlier, head) };
}

async function forbiddenPatterns({ subject }: CheckRun, isChange: boolean): Promise<Outcome | undefined> {
  // In a folder with no commit to compare with, every file is new.
  const isFolder = (await subject.revisions.files()).commit === undefined;
  if (!isChange && !isFolder) return undefined;
  if (!hasRules((await subject.config()).value) && !(isChange && (await bringsRulesOrBreaksConfig(subject))))
    return undefined;
  // Loaded on demand, so that a repository without rules does not pay for the library of expressions.
  const { checkPatterns } = await import('@molecule/forbidden-patterns/check-patterns');
  const outcome = await checkPatterns(subject, isChange ? 'change' : 'all');
  // Here it is usual to run before anything is changed or committed.
  return { ...outcome, findings: outcome.findings.filter(({ rule }) => rule !== 'no-change') };
}

function hasRules(config: Config): boolean {
  return !!config['forbidden-patterns']?.rules.length;
}

/** A config that cannot be read would fail this job for every later pull request, with rules or without. */
async function bringsRulesOrBreaksConfig(subject: Subject): Promise<boolean> {
  const { base, head } = await subject.revisions.change();
  const [old, proposed] = await Promise.all([base.find(configPath), head.find(configPath)]);
  if (proposed?.id !== undefined && proposed.id === old?.id) return false;
  try {
    return hasRules((await loadConfig(head)).value);
  } catch (error) {
    if (error instanceof UsageError) return true;
    throw error;
  }
}
