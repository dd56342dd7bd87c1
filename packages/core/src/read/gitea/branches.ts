import * as v from 'valibot';
import type { Protection } from '../../model/protection/protection';
import { rowsOf } from './api';
import type { Repo } from './gitea';

export interface Branch {
  readonly tip: string;
  readonly protection: Protection;
  readonly requiredApprovals: number;
  /** Whether the token's user may merge into it. */
  readonly mayMerge: boolean;
  /** The name of the rule in force. Only an administrator is told. */
  readonly rule?: string;
}

const branch = v.object({
  commit: v.object({ id: v.string() }),
  protected: v.boolean(),
  enable_status_check: v.boolean(),
  status_check_contexts: rowsOf(v.string()),
  required_approvals: v.optional(v.number(), 0),
  user_can_merge: v.optional(v.boolean(), true),
  effective_branch_protection_name: v.nullish(v.string()),
});

/** Any reader gets the rule in force here, whereas `branch_protections` needs an administrator. */
export async function getBranch(repo: Repo, name: string): Promise<Branch> {
  const answer = await repo.api.get(['branches', ...name.split('/')], branch);
  return {
    tip: answer.commit.id,
    requiredApprovals: answer.required_approvals,
    mayMerge: answer.user_can_merge,
    rule: answer.effective_branch_protection_name || undefined,
    protection: {
      protected: answer.protected,
      checksEnabled: answer.enable_status_check,
      patterns: answer.status_check_contexts,
    },
  };
}
