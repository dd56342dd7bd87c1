import { analyse, isUnmet, type BranchFacts } from '@molecule/gates-core/audit';
import { listOpenPulls, type Pull } from '@molecule/gates-core/gitea';
import type { Workflow } from '@molecule/gates-core/model';
import { Subject } from '@molecule/gates-core/subject';
import { readBranch, readWorkflowsAndPatterns } from '@molecule/gates-core/workflows';
import type { ServerRule } from './read-rule';
import type { PullFacts } from './renames';

export interface PullWorkflows extends PullFacts {
  readonly head: BranchFacts;
  /** Those that run for it before it is merged. */
  readonly running: BranchFacts;
}

export async function readPull(target: Subject, pull: Pull): Promise<PullWorkflows> {
  const { commits } = target.revisions;
  const [tip, head, base] = await Promise.all([
    readBranch(target),
    commits.open(pull.head.sha).then((snapshot) => readBranch(target, { snapshot })),
    commits
      .mergeBase(pull.base.sha, pull.head.sha, pull.merge_base || undefined)
      .then((snapshot) => readBranch(target, { snapshot })),
  ]);
  return { number: pull.number, base, tip, head, running: runningFor(head, tip) };
}

/** Gitea takes the workflows on `pull_request_target` from the target branch, and all others from the pull request. */
function runningFor(head: BranchFacts, tip: BranchFacts): BranchFacts {
  const keeping = (facts: BranchFacts, fromTarget: boolean): Workflow[] =>
    facts.workflows.workflows.flatMap((workflow) => {
      const triggers = workflow.triggers.filter(({ event }) => (event === 'pull_request_target') === fromTarget);
      return triggers.length > 0 ? [{ ...workflow, triggers }] : [];
    });
  return { ...head, workflows: { ...head.workflows, workflows: [...keeping(head, false), ...keeping(tip, true)] } };
}

function unmetBy(facts: BranchFacts, patterns: readonly string[]): string[] {
  const { requirements } = analyse({ ...facts, protection: { protected: true, checksEnabled: true, patterns } });
  return patterns.filter((pattern) => requirements.some((each) => each.pattern === pattern && isUnmet(each)));
}

/** The patterns that the pull request still gets from its target's workflows, and that nothing posts after its merge. */
export function lostAfterMerge({ head, running }: PullWorkflows, patterns: readonly string[]): string[] {
  const unmetToday = unmetBy(running, patterns);
  return unmetBy(head, patterns).filter((pattern) => !unmetToday.includes(pattern));
}

export interface OutdatedPull {
  readonly pull: Pull;
  /** The new patterns that its workflows do not post. */
  readonly lacks: readonly string[];
}

/** The other open pull requests that the new patterns would block. */
export async function findOutdatedPulls(
  target: Subject,
  { repo, branches }: ServerRule,
  { number, tip }: PullFacts,
  added: readonly string[],
): Promise<OutdatedPull[]> {
  if (added.length === 0) return [];
  const pulls = (await listOpenPulls(repo)).filter(
    (pull) => pull.number !== number && branches.some(({ name }) => name === pull.base.ref),
  );
  const judged = await Promise.all(
    pulls.map(async (pull) => {
      const snapshot = await target.revisions.commits.open(pull.head.sha);
      const head = await readWorkflowsAndPatterns(target, { snapshot });
      return { pull, lacks: unmetBy({ ...runningFor(head, tip), branch: pull.base.ref }, added) };
    }),
  );
  return judged.filter(({ lacks }) => lacks.length > 0).sort((a, b) => a.pull.number - b.pull.number);
}
