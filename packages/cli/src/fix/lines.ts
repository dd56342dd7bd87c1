import { isUnmet, type Analysis, type Fixed } from '@molecule/gates-core/audit';
import { counted, listed, quoted, type Finding, type Remedy } from '@molecule/gates-core/base';

export function appliedLines({ applied }: Fixed, dryRun: boolean): string[] {
  if (applied.length === 0) return [];
  const lines = applied.map(({ finding, remedy }) => `  ${remedy.edits?.[0]?.file}: ${remedy.title} [${finding.rule}]`);
  return [dryRun ? 'These remedies would be applied:' : 'These remedies were applied:', ...lines];
}

/** The commands that have to follow, for the findings that are left. */
export function nextSteps(
  left: readonly Finding[],
  { requirements }: Analysis,
  { unsafe, hasEdits }: { unsafe: boolean; hasEdits: boolean },
): string[] {
  const open = left.filter(({ severity }) => severity !== 'note').map(({ remedies = [] }) => remedies);
  const undecided = unsafe ? [] : open.filter(([best]) => best?.edits);
  const changes = open.flatMap((remedies) => remedies.find(isForProtect)?.patterns ?? []);
  const isLive = (pattern: string): boolean => requirements.some((each) => each.pattern === pattern && !isUnmet(each));
  // `gates protect` never just drops the pattern of a job that exists.
  const byHand = changes.filter(({ add, remove }) => add.length === 0 && remove.some(isLive));
  const forProtect = changes.filter((change) => !byHand.includes(change));
  const prune = forProtect.some(({ remove }) => remove.length > 0) ? ' --prune' : '';
  const protect = hasEdits
    ? `The required patterns must change too. Open a pull request with these edits, and run "gates protect${prune} --pull N" with its number.`
    : `The required patterns must change. Run "gates protect${prune}".`;
  return [
    undecided.length > 0 &&
      `${counted(undecided.length, 'finding has', 'findings have')} a remedy that needs your decision. To see the edits, run "gates fix --unsafe --dry-run".`,
    byHand.length > 0 &&
      `Decide whether to stop requiring ${listed(
        byHand.flatMap(({ remove }) => remove.map(quoted)),
        Infinity,
      )}. That is done under Settings, Branches.`,
    forProtect.length > 0 && protect,
  ].filter((line) => line !== false);
}

/** A pattern is the best remedy, or a safe one. */
function isForProtect({ edits, safe }: Remedy, index: number): boolean {
  return !edits && (safe || index === 0);
}
