import * as v from 'valibot';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { unlessRefusedTwice } from './second-look';

const label = v.object({ id: v.number(), name: v.string() });

export type Label = v.InferOutput<typeof label>;

export function listLabels(repo: Repo): Promise<Label[]> {
  return repo.api.list(['labels'], rowsOf(label));
}

/** None if the owner is a person, or an organisation that the token may not see. */
export async function listOwnerLabels(repo: Repo): Promise<Label[]> {
  const [owner = ''] = repo.fullName.split('/');
  return (
    (await unlessRefusedTwice([403, 404], () => repo.gitea.api.list(['orgs', owner, 'labels'], rowsOf(label)))) ?? []
  );
}
