import type { Finding } from '../../base/finding';
import type { Outcome } from '../../base/outcome';
import type { Place } from '../../base/place';
import { aligned, counted } from '../../base/wording';
import { unreadableAmong, type Roster, type UnreadableTeam } from '../../model/approvals/roster';
import { TeamReader } from '../../read/gitea/teams';
import { Subject } from '../../read/subject/subject';

/** Why a team cannot be read, and what to do. `usersKey` is the config's key for people who are named one by one. */
export function unreadableTeamText({ team, cause, why }: UnreadableTeam, usersKey: string): string {
  if (cause === 'no-such-team')
    return `The team "${team}" does not exist: ${why} Correct the name, or create the team.`;
  return (
    `The members of the team "${team}" cannot be read: ${why} Give a token with the scope read:organization ` +
    "whose owner is in that team or owns the organisation. The job's own token sees no team, so in a job, check that " +
    `the secret for the input \`token\` is set. Or list people under \`${usersKey}\`.`
  );
}

export function teamFinding(unreadable: UnreadableTeam, usersKey: string): Finding {
  const { team, cause, why } = unreadable;
  if (cause === 'no-such-team') {
    const message = `the team "${team}" does not exist`;
    return {
      rule: 'team-unknown',
      severity: 'warning',
      message,
      explanation: why,
      fix: 'correct the name, or create the team',
    };
  }
  return {
    rule: 'team-unreadable',
    severity: 'warning',
    message: `the team "${team}" cannot be read, though the verdict does not depend on it yet`,
    explanation: unreadableTeamText(unreadable, usersKey),
  };
}

/** A team that a config names, and where. */
export interface NamedTeam {
  readonly team: string;
  readonly place: Place;
}

/** Tries to read every team of a config. It needs no pull request. */
export async function checkTeams(subject: Subject, named: readonly NamedTeam[], usersKey: string): Promise<Outcome> {
  const names = [...new Set(named.map(({ team }) => team))];
  const rosters = await new TeamReader(await subject.requireRepo(), () => subject.profile()).rosters(names);
  const unreadable = unreadableAmong(names, rosters);
  const unknown = unreadable.filter(({ cause }) => cause === 'no-such-team');
  const stateOf = (roster?: Roster): string => {
    if (roster && 'members' in roster) return counted(roster.members.size, 'member');
    return roster?.cause === 'no-such-team' ? 'does not exist' : 'cannot be read';
  };
  return {
    findings: named.flatMap(({ team, place }) =>
      unknown
        .filter((one) => one.team === team)
        .map((one): Finding => ({ ...teamFinding(one, usersKey), severity: 'error', ...place })),
    ),
    unverified: unreadable.filter((one) => !unknown.includes(one)).map((one) => unreadableTeamText(one, usersKey)),
    summary: `Checked ${counted(names.length, 'team')}`,
    checked: { teams: names.length },
    lines: aligned(names.map((name) => [name, stateOf(rosters.get(name))])),
  };
}
