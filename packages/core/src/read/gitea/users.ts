import * as v from 'valibot';
import type { Gitea } from './gitea';
import { unlessRefused } from './refusal';

/** Who writes when a job's token does. */
export const actionsUser = 'gitea-actions';

const actionsUserId = -2;

/** Forgejo calls the job's user `forgejo-actions`, a name that anyone may take on Gitea. So its id tells who it is. */
export const userShape = v.pipe(
  v.object({ id: v.optional(v.number()), login: v.string(), is_admin: v.optional(v.boolean(), false) }),
  v.transform(({ id, login, is_admin }) => ({ login: id === actionsUserId ? actionsUser : login, is_admin })),
);

/** `undefined` without a token, or for one without the scope `read:user`. */
export function getTokenOwner(gitea: Gitea): Promise<v.InferOutput<typeof userShape> | undefined> {
  return unlessRefused([401, 403], gitea.api.get(['user'], userShape));
}
