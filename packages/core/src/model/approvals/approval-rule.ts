import type { Place } from '../../base/place';
import { sameName } from '../../base/same-name';
import { listed } from '../../base/wording';
import type { PathTest } from '../patterns/path-glob';
import { relaxes, tightens, type LabelHistory } from './labels';

/** `count` people, each of whom is in one of the teams or among the users. */
export interface ApproverGroup {
  readonly teams: readonly string[];
  readonly users: readonly string[];
  readonly count: number;
}

export interface ApprovalRule {
  readonly name: string;
  readonly place: Place;
  /** Absent where the rule names no paths. */
  readonly coversPath?: PathTest;
  readonly labels: readonly string[];
  readonly unlessLabels: readonly string[];
  readonly needs: readonly ApproverGroup[];
  readonly distinctPeople: boolean;
  readonly stale: 'diff' | 'commit' | 'allow';
}

export interface AppliedRule {
  readonly rule: ApprovalRule;
  /** Neither is set for a rule that always applies. */
  readonly because: { readonly path?: string; readonly label?: string };
  /** Labels that would lift the rule, if somebody other than the author had added them. */
  readonly ignoredLabels: readonly string[];
}

export function appliedRules(
  rules: readonly ApprovalRule[],
  paths: readonly string[],
  history: LabelHistory,
): AppliedRule[] {
  return rules.flatMap((rule) => {
    const { coversPath, labels, unlessLabels } = rule;
    const path = coversPath && paths.find(coversPath);
    const label = labels.find((name) => tightens(name, history));
    const appliesAlways = !coversPath && labels.length === 0;
    if (!appliesAlways && path === undefined && label === undefined) return [];
    if (unlessLabels.some((name) => relaxes(name, history))) return [];
    const ignoredLabels = unlessLabels.filter((name) => history.present.some((present) => sameName(present, name)));
    return [{ rule, because: { path, label }, ignoredLabels }];
  });
}

/** "team security", or "2 of team leads or dana". */
export function groupText({ teams, users }: ApproverGroup, count: number): string {
  const who = listed([...teams.map((team) => `team ${team}`), ...users], Infinity, 'or');
  return count > 1 ? `${count} of ${who}` : who;
}
