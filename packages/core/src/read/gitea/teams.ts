import * as v from 'valibot';
import { CouldNotCheck } from '../../base/errors';
import { likelyMeant } from '../../base/nearest';
import { once, oncePerKey } from '../../base/once';
import { sameName } from '../../base/same-name';
import { listed, quoted } from '../../base/wording';
import type { Roster, Rosters, UnreadableTeam } from '../../model/approvals/roster';
import type { Profile } from '../../model/profile/profile';
import { rowsOf } from './api';
import type { Repo } from './gitea';
import { Refusal, unlessRefused } from './refusal';
import { unlessRefusedTwice } from './second-look';
import { getTokenOwner } from './users';

const teamShape = v.object({ id: v.number(), name: v.string() });
const memberShape = v.object({ login: v.string() });

type Team = v.InferOutput<typeof teamShape>;

/** Reads the teams of a repository's owner, each once. */
export class TeamReader {
  constructor(
    private readonly repo: Repo,
    private readonly profile: () => Promise<Profile>,
  ) {}

  /** Reads the members of the teams in `whole`. Of those in `byName`, it only notes the ones that nobody could satisfy. */
  async rosters(whole: readonly string[], byName: readonly string[] = []): Promise<Rosters> {
    const rosters = new Map<string, Roster>();
    for (const name of byName) {
      const found = await this.find(name);
      if ('cause' in found && found.cause !== 'other') rosters.set(name, found);
    }
    for (const name of whole) rosters.set(name, await this.roster(name));
    return rosters;
  }

  // Up to 1.26 `teams/search` shows even an owner only their own teams.
  private readonly teams = once(() => {
    const { gitea, owner } = this.repo;
    return unlessRefusedTwice([403, 404], () => gitea.api.list(['orgs', owner, 'teams'], rowsOf(teamShape)));
  });

  /** The route for one member answers 404 both for a stranger to the team and to a token that may not see the team. */
  private readonly members = oncePerKey(async (id: number) => {
    const members = await this.repo.gitea.api.list(['teams', id, 'members'], rowsOf(memberShape));
    return new Set(members.map(({ login }) => login.toLowerCase()));
  });

  private readonly seesAllTeams = once(async (): Promise<boolean> => {
    if (!(await this.profile()).hidesTeamsOfOthers) return true;
    const person = await getTokenOwner(this.repo.gitea);
    const owners = (await this.teams())?.find(({ name }) => name === 'Owners');
    if (!person || !owners) return false;
    const logins = await unlessRefused([403, 404], this.members(owners.id));
    return person.is_admin || (logins?.has(person.login.toLowerCase()) ?? false);
  });

  private async roster(name: string): Promise<Roster> {
    const found = await this.find(name);
    if ('cause' in found) return found;
    try {
      return { members: await this.members(found.id) };
    } catch (error) {
      return failedFor(name, error);
    }
  }

  private async find(team: string): Promise<Team | UnreadableTeam> {
    const { owner } = this.repo;
    try {
      const teams = await this.teams();
      if (!teams) return { team, cause: 'no-access', why: `The token may not list the teams of \`${owner}\`.` };
      const found = teams.find(({ name }) => sameName(name, team));
      if (found) return found;
      if (!(await this.seesAllTeams())) {
        return { team, cause: 'other', why: `\`${owner}\` has no team of that name that the token can see.` };
      }
      const names = teams.map(({ name }) => name);
      const meant = likelyMeant(team, names);
      const hint = meant ? `Did you mean "${meant}"?` : `Its teams are ${listed(names.map(quoted), 10)}.`;
      return { team, cause: 'no-such-team', why: `\`${owner}\` has no team of that name. ${hint}` };
    } catch (error) {
      return failedFor(team, error);
    }
  }
}

function failedFor(team: string, error: unknown): UnreadableTeam {
  if (!(error instanceof CouldNotCheck)) throw error;
  const isHidden = error instanceof Refusal && [403, 404].includes(error.status);
  return {
    team,
    cause: 'other',
    why: isHidden ? `${error.request} was answered with ${error.status}.` : error.message,
  };
}
