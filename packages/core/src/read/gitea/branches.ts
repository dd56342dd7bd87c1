import * as v from 'valibot';
import type { Protection } from '../../model/protection/protection';
import { rowsOf } from './api';
import type { Repo } from './gitea';

export interface Branch {
  readonly tip: string;
  readonly protection: Protection;
}

const branch = v.object({
  commit: v.object({ id: v.string() }),
  protected: v.boolean(),
  enable_status_check: v.boolean(),
  status_check_contexts: rowsOf(v.string()),
});

/** Any reader gets the rule in force here, whereas `branch_protections` needs an administrator. */
export async function getBranch(repo: Repo, name: string): Promise<Branch> {
  const answer = await repo.api.get(['branches', ...name.split('/')], branch);
  return {
    tip: answer.commit.id,
    protection: {
      protected: answer.protected,
      checksEnabled: answer.enable_status_check,
      patterns: answer.status_check_contexts,
    },
  };
}
