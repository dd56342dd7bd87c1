import { configPath, defaultChecklistContext } from '@molecule/gates-core/base';
import { predictPull, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { compilePattern, escapePattern, requiredPatterns, type Protection } from '@molecule/gates-core/protection';

export interface Situation {
  readonly branch: string;
  /** Absent where nothing tells. */
  readonly protection?: Protection;
  readonly existing: WorkflowSet;
  readonly profile: Profile;
  readonly configListsPatterns: boolean;
}

export interface Patterns {
  /** To require before the pull request is opened. */
  readonly patterns: readonly string[];
  readonly patternsToRemove: readonly string[];
  readonly patternsAfterMerge: readonly string[];
}

/** Each names one context, which is sound also where a pattern is judged by its first match alone. */
export function patternsFor(contexts: readonly string[], addsChecklist: boolean, situation: Situation): Patterns {
  const { patterns, patternsToRemove } = keepingWhatIsRequired(contexts, situation);
  return {
    patterns: [...contexts.map(escapePattern), ...patterns],
    patternsToRemove,
    // Its workflow is read from the target branch, so the pull request that adds it would wait for ever.
    patternsAfterMerge: addsChecklist ? [escapePattern(defaultChecklistContext)] : [],
  };
}

/**
 * The new contexts must not weaken the rule. An empty list requires every check, and a first pattern would end that.
 * Up to 1.24.2 a wildcard that also matches a new context could be met by that one alone.
 */
function keepingWhatIsRequired(
  contexts: readonly string[],
  { protection, existing, profile, branch }: Situation,
): Omit<Patterns, 'patternsAfterMerge'> {
  const matches = (pattern: string, context: string): boolean => {
    const matcher = compilePattern(pattern, profile);
    return 'matches' in matcher && matcher.matches(context);
  };
  const listed = protection?.patterns ?? [];
  const covering = (protection ? requiredPatterns(protection) : []).filter((pattern) =>
    contexts.some((context) => pattern !== escapePattern(context) && matches(pattern, context)),
  );
  if (!profile.judgesFirstMatchOnly) return { patterns: listed.length === 0 ? covering : [], patternsToRemove: [] };

  const pull = { head: existing, target: existing, targetBranch: branch, action: 'opened', changedFiles: [] };
  const covered = predictPull(pull, profile)
    .filter(({ context, undecided }) => !undecided && covering.some((pattern) => matches(pattern, context)))
    .map(({ context }) => escapePattern(context));
  return { patterns: [...new Set(covered)], patternsToRemove: covering.filter((pattern) => listed.includes(pattern)) };
}

export function stepsFor({ patterns, patternsToRemove, patternsAfterMerge }: Patterns, situation: Situation): string[] {
  const { branch, protection, configListsPatterns } = situation;
  const quote = (lines: readonly string[]): string[] => ['', ...lines.map((line) => `     ${line}`), ''];
  const [require, where] =
    protection?.protected && protection.checksEnabled
      ? [`Require these patterns on ${branch}, beside those that it has`, 'Settings > Branches']
      : [`Require these patterns on ${branch}`, 'Settings > Branches: protect it, and enable the status check'];
  const steps = [
    patterns.length > 0 && [`${require} (${where}):`, ...quote(patterns)],
    patternsToRemove.length > 0 && [
      'This release judges a pattern by its first match alone. Name any other check that these stood for, and remove them:',
      ...quote(patternsToRemove),
    ],
    patterns.length > 0 && configListsPatterns && [`Do the same under "required" in ${configPath}.`],
    ['Then commit what was written to a new branch, and open the pull request.'],
    patterns.length > 0 && [
      `Merge it soon: other pull requests wait until they are updated from ${branch} after that.`,
    ],
    patternsAfterMerge.length > 0 && [
      'If the checklist names teams, add the secret CHECKLIST_TOKEN: a token that sees them.',
    ],
    patternsAfterMerge.length > 0 && [
      'Once the pull request is merged, and not before, require:',
      ...quote(patternsAfterMerge),
    ],
  ].filter((step) => step !== false);
  const lines = steps.flatMap(([first, ...rest], index) => [`${index + 1}. ${first}`, ...rest]);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}
