import { sameName } from '../../base/same-name';
import type { AppliedRule, ApproverGroup } from './approval-rule';
import { isInAnyTeam, unreadableAmong, type Rosters, type UnreadableTeam } from './roster';
import { seatPeople } from './seat-people';
import { objectionToVote, type Vote, type VoteObjection } from './votes';

/** `unknown` where it depends on who is in a team that cannot be read. */
export type ApprovalStanding = 'approved' | 'missing' | 'unknown';

export interface JudgedGroup {
  readonly group: ApproverGroup;
  readonly standing: ApprovalStanding;
  readonly approvedBy: readonly string[];
  readonly stillNeeded: number;
}

export interface JudgedRule extends AppliedRule {
  readonly standing: ApprovalStanding;
  readonly groups: readonly JudgedGroup[];
  readonly notCounted: readonly { readonly user: string; readonly reason: VoteObjection }[];
}

export interface ApprovalJudgement {
  readonly standing: ApprovalStanding;
  /** The rules that apply. */
  readonly rules: readonly JudgedRule[];
  readonly changesRequestedBy: readonly string[];
  /** Among the teams of the rules that are not met. */
  readonly unreadableTeams: readonly UnreadableTeam[];
}

export interface ApprovalEvidence {
  readonly applied: readonly AppliedRule[];
  readonly author: string;
  /** Each person's latest. */
  readonly votes: readonly Vote[];
  readonly rosters: Rosters;
}

export function judgeApprovals(evidence: ApprovalEvidence): ApprovalJudgement {
  const { applied, author, votes, rosters } = evidence;
  const rules = applied.map((one) => judgeRule(one, evidence));
  const changesRequestedBy = votes
    .filter((vote) => !vote.approves && !objectionToVote(vote, author, 'allow'))
    .map(({ user }) => user);
  const awaited = rules.flatMap(({ groups }) => groups).filter(({ standing }) => standing !== 'approved');
  const related = rules.filter(({ rule, standing }) => rule.distinctPeople && standing === 'unknown');
  const teams = [...awaited, ...related.flatMap(({ groups }) => groups)].flatMap(({ group }) => group.teams);
  return {
    standing: changesRequestedBy.length > 0 ? 'missing' : worstOf(rules),
    rules,
    changesRequestedBy,
    unreadableTeams: unreadableAmong(teams, rosters),
  };
}

function judgeRule(applied: AppliedRule, { author, votes, rosters }: ApprovalEvidence): JudgedRule {
  const { needs, distinctPeople, stale } = applied.rule;
  const approvals = votes
    .filter(({ approves }) => approves)
    .map((vote) => ({ user: vote.user, reason: objectionToVote(vote, author, stale) }));
  const approvers = approvals.filter(({ reason }) => !reason).map(({ user }) => user);
  const fits = (user: string, { users, teams }: ApproverGroup): boolean | undefined =>
    users.some((named) => sameName(named, user)) || isInAnyTeam(user, teams, rosters);
  const peopleByGroup = (inDoubt: boolean): (readonly string[])[] => {
    const seats = needs.map((group) => ({
      count: group.count,
      candidates: approvers.filter((user) => fits(user, group) ?? inDoubt),
    }));
    return distinctPeople ? seatPeople(seats) : seats.map(({ candidates }) => candidates);
  };
  const [certain, atBest] = [peopleByGroup(false), peopleByGroup(true)];
  // With distinct people, a member of an unread team can free somebody for another group.
  const mayBeMet = needs.every(({ count }, index) => (atBest[index]?.length ?? 0) >= count);

  const groups = needs.map((group, index): JudgedGroup => {
    const approvedBy = certain[index] ?? [];
    const stillNeeded = Math.max(0, group.count - approvedBy.length);
    const isInDoubt = mayBeMet || approvers.some((user) => fits(user, group) === undefined);
    const otherwise = isInDoubt ? 'unknown' : 'missing';
    return { group, approvedBy, stillNeeded, standing: stillNeeded === 0 ? 'approved' : otherwise };
  });
  const notCounted = approvals.flatMap(({ user, reason }) => (reason ? [{ user, reason }] : []));
  return { ...applied, standing: worstOf(groups), groups, notCounted };
}

function worstOf(parts: readonly { readonly standing: ApprovalStanding }[]): ApprovalStanding {
  const worstFirst = ['missing', 'unknown'] as const;
  return worstFirst.find((bad) => parts.some(({ standing }) => standing === bad)) ?? 'approved';
}
