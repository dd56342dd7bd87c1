import type { Checklist } from '../checklist';

/** The checklist for a high-risk pull request: an item's high-risk teams take the place of its other teams and people. */
export function raisedForRisk(checklist: Checklist): Checklist {
  const items = checklist.items.map((item) =>
    item.highRiskTeams.length > 0 ? { ...item, teams: item.highRiskTeams, users: [] } : item,
  );
  return { ...checklist, items };
}
