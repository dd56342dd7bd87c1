import type { Finding } from '../../base/finding';
import { oncePerObject } from '../../base/once';
import type { Remedy } from '../../base/remedy';
import { compilePattern } from '../../model/protection/patterns';
import { contextsOf, mightMatch, type PostedContext } from '../../model/workflows/contexts';
import type { Workflow } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import type { BranchFacts } from '../analysis/branch-facts';
import { fixedStartOfGroup } from '../analysis/concurrency-groups';
import { matchesAnyJob } from '../analysis/requirements';
import { patternsOf } from '../requirement-statuses';

/** The workflows and the patterns that a remedy can affect. */
export interface Neighbourhood {
  readonly files: ReadonlySet<string>;
  /** The patterns that only other workflows meet. */
  readonly otherPatterns: ReadonlySet<string>;
}

/**
 * Starts from the files of the finding and of the edits. It adds the workflows that share a pattern, a name or a
 * concurrency group with one of those, until there are no more. A pattern such as `*` is shared by all, so it ties
 * workflows together only if the fault lies in the pattern or the remedy changes it.
 */
export function neighbourhoodOf(finding: Finding, remedy: Remedy, before: Analysis, after: BranchFacts): Neighbourhood {
  const { profile, workflows: set } = before;
  const edited = after.workflows.workflows.filter((workflow) => !set.workflows.includes(workflow));
  const newContexts = edited.flatMap((workflow) => contextsOf(workflow, profile));
  const { add = [], remove = [] } = remedy.patterns ?? {};
  const changed = [...add, ...remove];
  const filesOf = (posters: readonly PostedContext[]): string[] => posters.map(({ workflow }) => workflow.file);

  const ties = [...before.requirements.map(({ pattern }) => pattern), ...add].flatMap((pattern) => {
    const known = before.requirements.find((requirement) => requirement.pattern === pattern);
    const matcher = known?.matcher ?? compilePattern(pattern, profile);
    if ('invalid' in matcher || (matchesAnyJob(matcher) && !changed.includes(pattern) && remedy.edits)) return [];
    const posters = known
      ? [...known.posters, ...known.doubtful]
      : before.contexts.filter((each) => mightMatch(matcher, each));
    return [{ pattern, files: filesOf([...posters, ...newContexts.filter((each) => mightMatch(matcher, each))]) }];
  });
  const own = new Set([...changed, ...patternsOf(finding)]);
  const files = new Set([
    ...[finding, ...(finding.related ?? []), ...edited].flatMap(({ file }) => file ?? []),
    ...ties.filter(({ pattern }) => own.has(pattern)).flatMap((tie) => tie.files),
  ]);
  // A set's iterator also visits what is added on the way.
  for (const file of files) {
    const workflow = after.workflows.workflows.find((each) => each.file === file);
    const others =
      workflow && edited.includes(workflow) ? set.workflows.filter((other) => mayMeet(workflow, other)) : [];
    for (const other of others) files.add(other.file);
    for (const tie of ties) if (tie.files.includes(file)) tie.files.forEach((each) => files.add(each));
  }
  const others = ties.filter((tie) => tie.files.length > 0 && !tie.files.some((file) => files.has(file)));
  return { files, otherPatterns: new Set(others.map(({ pattern }) => pattern)) };
}

/** Stands for the patterns that are left out, since an empty list would mean that every status must pass. */
const metElsewhere = 'met elsewhere';

/** The facts without the workflows and patterns outside a neighbourhood. */
export function within(facts: BranchFacts, { files, otherPatterns }: Neighbourhood): BranchFacts {
  const { workflows: set, protection } = facts;
  const patterns = protection?.patterns.filter((pattern) => !otherPatterns.has(pattern)) ?? [];
  const standIn = otherPatterns.size > 0 ? [metElsewhere] : [];
  return {
    ...facts,
    workflows: { ...set, workflows: set.workflows.filter(({ file }) => files.has(file)) },
    protection: protection && { ...protection, patterns: [...patterns, ...standIn] },
    external: [...(facts.external ?? []), ...standIn],
  };
}

/** Whether two workflows may post the same context or enter the same group, or the second may follow the first. */
function mayMeet(workflow: Workflow, other: Workflow): boolean {
  if (workflow.name === other.name || other.triggers.some(({ event }) => event === 'workflow_run')) return true;
  const theirs = groupStartsOf(other);
  return groupStartsOf(workflow).some((own) => theirs.some((start) => own.startsWith(start) || start.startsWith(own)));
}

/** The fixed start of each group that does not name its own workflow. */
const groupStartsOf = oncePerObject((workflow: Workflow): readonly string[] =>
  [workflow, ...workflow.jobs]
    .flatMap(({ concurrency }) => concurrency ?? [])
    .filter(({ group }) => !/\bgit(hub|ea)\.workflow\b/.test(group))
    .map(fixedStartOfGroup),
);
