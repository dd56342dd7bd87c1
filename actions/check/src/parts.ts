import { nearest, UsageError, type Outcome } from '@molecule/gates-core/base';
import { gate as preFlip } from '@molecule/lint-pre-flip/gate';
import { gate as contextExists } from '@molecule/lint-required-context-exists-in-bp/gate';
import { gate as noPaths } from '@molecule/lint-required-no-paths/gate';
import { auditRepository } from '@molecule/protection-audit/repository';
import type { CheckRun } from './inputs';

/** One of the gates that `check` runs. */
export interface Part {
  readonly name: string;
  /** It also has something to say where there is no change. */
  readonly judgesBranch?: true;
  /** `undefined` where the repository gives it nothing to do. */
  run(run: CheckRun): Promise<Outcome | undefined>;
}

const parts: readonly Part[] = [
  { name: 'audit', judgesBranch: true, run: ({ subject }) => auditRepository(subject) },
  { name: noPaths.name, run: (run) => noPaths.run(run) },
  { name: contextExists.name, run: (run) => contextExists.run(run) },
  { name: preFlip.name, run: (run) => preFlip.run(run) },
  { name: 'forbidden-patterns', run: forbiddenPatterns },
];

export function partsWithout(skip: readonly string[]): Part[] {
  const names = parts.map(({ name }) => name);
  const skipped = skip.map((name) => (name === 'protection-audit' ? 'audit' : name));
  const unknown = skipped.find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const known = `Did you mean "${nearest(unknown, names)}"? The gates are ${names.join(', ')}.`;
    throw new UsageError(`"skip" names "${unknown}", which is no gate that \`check\` runs. ${known}`);
  }
  const left = parts.filter(({ name }) => !skipped.includes(name));
  if (left.length === 0) throw new UsageError('"skip" leaves out every gate, so nothing would be checked. Keep one.');
  return left;
}

async function forbiddenPatterns({ subject }: CheckRun): Promise<Outcome | undefined> {
  if (!(await subject.config()).value['forbidden-patterns']?.rules?.length) return undefined;
  const { checkPatterns } = await import('@molecule/forbidden-patterns/check-patterns');
  return checkPatterns(subject);
}
