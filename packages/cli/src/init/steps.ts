import { configPath } from '@molecule/gates-core/config/config';
import type { Profile } from '@molecule/gates-core/profile';
import { escapePattern } from '@molecule/gates-core/protection/patterns';
import type { Protection } from '@molecule/gates-core/protection/protection';
import { defaultChecklistContext } from '@molecule/gates-core/rules/checklist-context';
import { predictPull } from '@molecule/gates-core/workflows/predict';
import type { WorkflowSet } from '@molecule/gates-core/workflows/workflow';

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
  readonly patternsAfterMerge: readonly string[];
}

/** Each names one context, which is sound also where a pattern is judged by its first match alone. */
export function patternsFor(contexts: readonly string[], addsChecklist: boolean, situation: Situation): Patterns {
  return {
    patterns: contexts.length === 0 ? [] : [...contexts.map(escapePattern), ...inPlaceOfEmptyList(situation)],
    // Its workflow is read from the target branch, so the pull request that adds it would wait for ever.
    patternsAfterMerge: addsChecklist ? [escapePattern(defaultChecklistContext)] : [],
  };
}

/** An empty list requires every check, and the first pattern that is added would end that. */
function inPlaceOfEmptyList({ protection, existing, profile, branch }: Situation): string[] {
  if (!protection?.protected || !protection.checksEnabled || protection.patterns.length > 0) return [];
  if (!profile.judgesFirstMatchOnly) return ['*'];
  const pull = { head: existing, target: existing, targetBranch: branch, action: 'opened', changedFiles: [] };
  const sure = predictPull(pull, profile).filter(({ undecided }) => undecided === undefined);
  return [...new Set(sure.map(({ context }) => escapePattern(context)))];
}

export function stepsFor({ patterns, patternsAfterMerge }: Patterns, situation: Situation): string[] {
  const { branch, protection, configListsPatterns } = situation;
  const quote = (lines: readonly string[]): string[] => ['', ...lines.map((line) => `     ${line}`), ''];
  const [require, where] =
    protection?.protected && protection.checksEnabled
      ? [`Require these patterns on ${branch}, beside those that it has`, 'Settings > Branches']
      : [`Require these patterns on ${branch}`, 'Settings > Branches: protect it, and enable the status check'];
  const steps = [
    patterns.length > 0 && [`${require} (${where}):`, ...quote(patterns)],
    patterns.length > 0 && configListsPatterns && [`Add them to "required" in ${configPath}.`],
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
