import { CouldNotCheck, once, oncePerKey } from '@molecule/gates-core/base';
import { Refusal, rowsOf, type Repo } from '@molecule/gates-core/gitea';
import * as v from 'valibot';
import { sameName } from '../text/folded';

/** A team's logins in lower case, or why they cannot be read. */
export type Roster = { readonly members: ReadonlySet<string> } | { readonly unreadable: string };

const team = v.object({ id: v.number(), name: v.string() });
const member = v.object({ login: v.string() });

/**
 * Reads each team of the repository's owner once. The whole list is read because the route for one member answers 404
 * both for a stranger to the team and to a token that may not see the team.
 */
export function rosterReader({ gitea, owner }: Repo): (name: string) => Promise<Roster> {
  // Up to 1.26 `teams/search` shows even an owner only their own teams.
  const teams = once(() => gitea.api.list(['orgs', owner, 'teams'], rowsOf(team)));
  const read = oncePerKey(async (name: string): Promise<Roster> => {
    try {
      const found = (await teams()).find((other) => sameName(other.name, name));
      // From 1.27 the list leaves out private teams of other people, so this proves no absence.
      if (!found) return { unreadable: `${owner} has no team of that name that the token can see.` };
      const members = await gitea.api.list(['teams', found.id, 'members'], rowsOf(member));
      return { members: new Set(members.map(({ login }) => login.toLowerCase())) };
    } catch (error) {
      if (!(error instanceof CouldNotCheck)) throw error;
      const hidden = error instanceof Refusal && [403, 404].includes(error.status);
      return { unreadable: hidden ? `${error.request} was answered with ${error.status}.` : error.message };
    }
  });
  return (name) => read(name.toLowerCase());
}
