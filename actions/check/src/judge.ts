import { listed, Problems, UsageError, withLevels, type Outcome } from '@molecule/gates-core/base';
import { readEdits } from './causes/edits';
import { foldIntoCauses, withBrokenNeedsRaised } from './causes/fold';
import { withoutTwins } from './causes/twins';
import { excuseFirstPull } from './first-pull';
import type { CheckRun } from './inputs';
import { partsWithout } from './parts';

/** Runs the gates on one subject, which reads each fact once, and joins what they find. */
export async function judge(run: CheckRun): Promise<Outcome> {
  const { subject, inputs } = run;
  const parts = partsWithout(inputs.skip);
  const [target, config] = await Promise.all([subject.revisions.target(), subject.config()]);
  const problems = new Problems();
  const ended = await Promise.all(parts.map((part) => problems.unlessUnchecked(part.run(run, !!target))));
  const outcomes = ended.filter((outcome) => outcome !== undefined);
  const gates = parts.filter((_, index) => ended[index]).map(({ name }) => name);
  if (gates.length === 0 && problems.reasons.length === 0)
    throw new UsageError('"skip" leaves no gate that has anything to check here. Leave out fewer gates.');

  const joined = withoutTwins(outcomes.map(({ findings }) => withLevels(findings, config.value.rules)));
  const found = (target && (await problems.unlessUnchecked(excuseFirstPull(joined, subject)))) ?? joined;
  const mayFold = found.length > 1 && found.some(({ severity }) => severity === 'error');
  const edits = target && mayFold ? await problems.unlessUnchecked(readEdits(subject)) : undefined;
  const [first] = outcomes;
  const others = gates.length > 1 ? `, and ran ${listed(gates.slice(1), Infinity)}` : '';
  return {
    findings: foldIntoCauses(withBrokenNeedsRaised(found, edits, config.value.rules), edits),
    foldsNotes: true,
    caveats: outcomes.flatMap(({ caveats = [] }) => caveats),
    unverified: [...new Set([...problems.reasons, ...outcomes.flatMap(({ unverified = [] }) => unverified)])],
    requirements: first?.requirements,
    lines: outcomes.flatMap(({ lines = [] }) => lines),
    details: outcomes.reduce((all, { details }) => ({ ...details, ...all }), { gates }),
    checked: outcomes.reduce((all, { checked }) => ({ ...checked, ...all }), {}),
    summary: first ? first.summary + others : 'The check could not be finished',
  };
}
