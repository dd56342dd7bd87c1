import { once, UsageError } from '@molecule/gates-core/base';
import {
  getProtectionRule,
  getRuledBranch,
  listRuledBranches,
  type ProtectionRule,
  type Repo,
  type RuledBranch,
} from '@molecule/gates-core/gitea';
import { escapePattern, type Protection } from '@molecule/gates-core/protection';
import { isSameProtection } from './plan';

/** A protection rule on the server, or the lack of one. */
export interface ServerRule {
  readonly repo: Repo;
  /** The name that it has or will get. Absent if there is a rule, and the token is no administrator's. */
  readonly name?: string;
  readonly protection: Protection;
  /** Absent if there is no rule, or if the token may not read it. */
  readonly stored?: ProtectionRule;
  /** The branches that it is in force on, with the one that was asked for first. */
  readonly branches: readonly [RuledBranch, ...RuledBranch[]];
}

/** `named` is a branch, or the name of a rule such as `release/*`. */
export async function readRule(repo: Repo, named: string): Promise<ServerRule> {
  const all = once(async () => (await listRuledBranches(repo)).sort((a, b) => a.name.localeCompare(b.name, 'en')));
  // Git allows none of these signs in the name of a branch.
  const branch = /[*?[]/.test(named) ? firstUnder(named, await all()) : await getRuledBranch(repo, named);
  const { rule: name, protection } = branch;
  if (!protection.protected) return { repo, name: escapePattern(branch.name), protection, branches: [branch] };

  const stored = name === undefined ? undefined : await getProtectionRule(repo, name);
  // Without the rule's name, any branch with the same list may be under the same rule.
  const sharesRule = (other: RuledBranch): boolean =>
    other.name !== branch.name &&
    (name === undefined ? isSameProtection(other.protection, protection) : other.rule === name);
  const isPlainName = name !== undefined && escapePattern(name) === name;
  const others = isPlainName ? [] : (await all()).filter(sharesRule);
  return { repo, name, protection: stored?.protection ?? protection, stored, branches: [branch, ...others] };
}

function firstUnder(rule: string, branches: readonly RuledBranch[]): RuledBranch {
  const branch = branches.find((candidate) => candidate.rule === rule);
  if (branch) return branch;
  throw new UsageError(
    `No branch is known to be under a rule named "${rule}". Name one of its branches with --branch, or give an administrator's token.`,
  );
}
