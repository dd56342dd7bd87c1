import { keyOf, Problems, uniqueBy, type Outcome } from '@molecule/gates-core/base';
import type { CheckRun } from './inputs';
import { partsWithout } from './parts';

/** Runs the gates on one subject, which reads each fact once, and joins what they find. */
export async function judge(run: CheckRun): Promise<Outcome> {
  const wanted = partsWithout(run.inputs.skip);
  const isChange = (await run.subject.revisions.target()) !== undefined;
  const parts = wanted.filter(({ judgesBranch }) => isChange || judgesBranch);
  const problems = new Problems();
  const ended = await Promise.all(parts.map((part) => problems.unlessUnchecked(part.run(run))));
  const outcomes = ended.filter((outcome) => outcome !== undefined);
  return {
    findings: uniqueBy(
      outcomes.flatMap(({ findings }) => findings),
      keyOf,
    ),
    caveats: outcomes.flatMap(({ caveats = [] }) => caveats),
    unverified: [...new Set([...problems.reasons, ...outcomes.flatMap(({ unverified = [] }) => unverified)])],
    requirements: outcomes[0]?.requirements,
    checked: outcomes[0]?.checked ?? {},
    summary: outcomes[0]?.summary ?? 'The check could not be finished',
  };
}
