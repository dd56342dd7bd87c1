import * as v from 'valibot';
import type { Gitea } from './gitea';
import { unlessRefused } from './refusal';

/** Who writes when a job's token does. */
export const actionsUser = 'gitea-actions';

const user = v.object({ login: v.string(), is_admin: v.optional(v.boolean(), false) });

/** `undefined` without a token, or for one without the scope `read:user`. */
export function getTokenOwner(gitea: Gitea): Promise<v.InferOutput<typeof user> | undefined> {
  return unlessRefused([401, 403], gitea.api.get(['user'], user));
}
