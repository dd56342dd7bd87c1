import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';

const answer = v.object({ workflows: rowsOf(v.object({ id: v.string(), state: v.string() })) });

/** The ids of the workflows that someone switched off. From 1.24. */
export async function listDisabledWorkflows(repo: Repo): Promise<string[]> {
  const { workflows } = await repo.api.get(['actions', 'workflows'], answer);
  return workflows.filter(({ state }) => state.startsWith('disabled')).map(({ id }) => id);
}
