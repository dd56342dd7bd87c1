import type { BranchFacts } from '../analysis/branch-facts';

const ourActions =
  /^(?!\.)(.*\/)((?<=(?:^|\/)(?:molecule|gates\/actions)\/)check|all-required|changed-paths|protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|required-approvals|status-reaper|rerun-stranded|branch-watchdog)@/;

/** How this repository would name one of our actions: as it does already, or beside the others that it uses. */
export function usesOf(action: string, { workflows: { workflows } }: BranchFacts): string {
  const used = workflows
    .flatMap(({ jobs }) => jobs.flatMap(({ steps }) => steps))
    .flatMap(({ uses = '' }) => {
      const [, home, name] = ourActions.exec(uses) ?? [];
      return home === undefined ? [] : [{ uses, home, name }];
    });
  return used.find(({ name }) => name === action)?.uses ?? `${used[0]?.home ?? 'molecule/'}${action}@v1`;
}
