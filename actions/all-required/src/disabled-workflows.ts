import { rowsOf } from '@molecule/gates-core/gitea/api';
import type { Repo } from '@molecule/gates-core/gitea/gitea';
import * as v from 'valibot';

const answer = v.object({ workflows: rowsOf(v.object({ id: v.string(), state: v.string() })) });

/** Their paths below the workflows folder, from 1.24. */
export async function listDisabledWorkflows(repo: Repo): Promise<string[]> {
  const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
  return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}
