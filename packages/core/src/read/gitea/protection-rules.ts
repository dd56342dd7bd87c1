import * as v from 'valibot';
import type { Protection } from '../../model/protection/protection';
import { rowsOf } from './api';
import type { Repo } from './gitea';

export interface RuledBranch {
  readonly name: string;
  readonly tip: string;
  readonly protection: Protection;
  /** The name of the rule in force. Only an administrator is told. */
  readonly rule?: string;
}

export interface ProtectionRule {
  readonly protection: Protection;
  /** Every field of the rule, to see whether anyone has changed it. */
  readonly settings: Readonly<Record<string, unknown>>;
}

const checks = { enable_status_check: v.boolean(), status_check_contexts: rowsOf(v.string()) };

const ruledBranch = v.pipe(
  v.object({
    name: v.string(),
    commit: v.object({ id: v.string() }),
    protected: v.boolean(),
    effective_branch_protection_name: v.nullish(v.string()),
    ...checks,
  }),
  v.transform((row): RuledBranch => ({
    name: row.name,
    tip: row.commit.id,
    protection: {
      protected: row.protected,
      checksEnabled: row.enable_status_check,
      patterns: row.status_check_contexts,
    },
    rule: row.effective_branch_protection_name || undefined,
  })),
);

const protectionRule = v.pipe(
  v.looseObject(checks),
  v.transform((row): ProtectionRule => ({
    protection: { protected: true, checksEnabled: row.enable_status_check, patterns: row.status_check_contexts },
    settings: row,
  })),
);

export function getRuledBranch(repo: Repo, name: string): Promise<RuledBranch> {
  return repo.api.get(['branches', ...name.split('/')], ruledBranch);
}

export function listRuledBranches(repo: Repo): Promise<RuledBranch[]> {
  return repo.api.list(['branches'], rowsOf(ruledBranch));
}

/** This and the two writes need an administrator of the repository. */
export function getProtectionRule(repo: Repo, rule: string): Promise<ProtectionRule> {
  return repo.api.get(['branch_protections', rule], protectionRule);
}

/** Every other setting gets the server's default, which allows no direct push. */
export function createProtectionRule(repo: Repo, rule: string, patterns: readonly string[]): Promise<ProtectionRule> {
  return repo.api.write('POST', ['branch_protections'], { rule_name: rule, ...requiring(patterns) }, protectionRule);
}

/** The server keeps every setting that the request leaves out. */
export function setRequiredPatterns(repo: Repo, rule: string, patterns: readonly string[]): Promise<ProtectionRule> {
  return repo.api.write('PATCH', ['branch_protections', rule], requiring(patterns), protectionRule);
}

function requiring(patterns: readonly string[]): object {
  return { enable_status_check: true, status_check_contexts: patterns };
}
