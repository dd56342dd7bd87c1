export interface UnreadableTeam {
  readonly team: string;
  /** `no-access`: the token sees no team at all. `no-such-team`: it sees them all, and this is not among them. */
  readonly cause: 'no-access' | 'no-such-team' | 'other';
  /** One or more sentences. */
  readonly why: string;
}

/** A team's logins in lower case, or why they cannot be read. */
export type Roster = { readonly members: ReadonlySet<string> } | UnreadableTeam;

export type Rosters = ReadonlyMap<string, Roster>;

/** Whether the person is in one of the teams; `undefined` if that depends on a team that was not read. */
export function isInAnyTeam(user: string, teams: readonly string[], rosters: Rosters): boolean | undefined {
  const memberships = teams.map((team) => {
    const roster = rosters.get(team);
    return roster && 'members' in roster ? roster.members.has(user.toLowerCase()) : undefined;
  });
  if (memberships.includes(true)) return true;
  return memberships.includes(undefined) ? undefined : false;
}

export function unreadableAmong(teams: readonly string[], rosters: Rosters): UnreadableTeam[] {
  return [...new Set(teams)].flatMap((team) => {
    const roster = rosters.get(team);
    return roster && 'cause' in roster ? [roster] : [];
  });
}
