import { listed, shortened } from '@molecule/gates-core/base';
import { groupText, type ApprovalJudgement } from '@molecule/gates-core/model';
import { describeUnreadable, describeWithNames, teamTrouble, type OwnStatus } from '@molecule/gates-core/own-status';
import { printable } from '@molecule/gates-core/tell';

/** For example `needs: team security, 2 of team leads`. It names who is still needed. */
export function statusOf({ standing, rules, changesRequestedBy, unreadableTeams }: ApprovalJudgement): OwnStatus {
  const groups = rules.flatMap((rule) => rule.groups);
  if (standing === 'approved') {
    const people = [...new Set(groups.flatMap(({ approvedBy }) => approvedBy))];
    const description = people.length > 0 ? describeWithNames('approved by: ', people) : 'no rule applies';
    return { state: 'success', description };
  }
  if (standing === 'unknown')
    return { state: 'error', description: describeUnreadable('not checked', unreadableTeams) };

  const awaited = groups.filter(({ stillNeeded }) => stillNeeded > 0);
  const needed = [...new Set(awaited.map(({ group, stillNeeded }) => groupText(group, stillNeeded)))];
  const trouble = teamTrouble(unreadableTeams);
  if (needed.length === 0) {
    return { state: 'failure', description: describeWithNames('changes requested by: ', changesRequestedBy) };
  }
  const objectors = shortened(printable(listed(changesRequestedBy, 2)), 30);
  const start = objectors ? `changes requested by: ${objectors} — needs: ` : 'needs: ';
  return { state: 'failure', description: describeWithNames(start, needed, trouble) };
}
