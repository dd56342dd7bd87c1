import type { Step, Workflow } from '../../model/workflows/workflow';

/** Nobody else is likely to use these names, so they are ours under any owner. */
const distinctive =
  /^(protection-audit|lint-pre-flip|lint-required-[a-z-]+|sop-checklist-gate|status-reaper|rerun-stranded|branch-watchdog)$/;
const common =
  /^(check|all-required|changed-paths|forbidden-patterns|generated-files|memory-plugin-conformance|release-tag|required-approvals|tests-ran)$/;
const usualHome = /(^|\/)(molecule|gates\/actions)\/$/;

export interface OurStep {
  readonly step: Step;
  readonly action: string;
  /** The tag, branch or commit after the `@`. */
  readonly ref: string;
}

/** The steps that use one of our actions. `homes` are further places that can hold them, as in `acme/`. */
export function ourStepsIn(workflows: readonly Workflow[], homes: readonly string[] = []): OurStep[] {
  const candidates = workflows
    .flatMap(({ jobs }) => jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]))
    .flatMap(({ steps }) => steps)
    .flatMap((step) => {
      const [, home, action, ref] = /^(?!\.)([^@]*\/)([\w-]+)@(.+)$/.exec(step.uses ?? '') ?? [];
      return home && action && ref ? [{ step, home, action, ref }] : [];
    });
  const known = [...homes, ...candidates.filter(({ action }) => distinctive.test(action)).map(({ home }) => home)];
  const isOurHome = (home: string): boolean => usualHome.test(home) || known.some((each) => home.startsWith(each));
  return candidates.filter(({ action, home }) => distinctive.test(action) || (common.test(action) && isOurHome(home)));
}
