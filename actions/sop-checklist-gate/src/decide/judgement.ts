import type { Pull } from '@molecule/gates-core/gitea';
import type { Checklist, Item } from '../checklist';
import type { Roster } from '../gitea/teams';
import { answeredItems } from '../text/answers';
import { isByListedUser, type Acknowledgement, type Objection, type Said } from './acknowledgements';
import type { Tier } from './tier';

export type State = 'success' | 'pending' | 'failure' | 'error';
export type Reason = Objection | 'outsider' | 'membership-unknown';

export interface Evidence {
  readonly pull: Pull;
  readonly checklist: Checklist;
  readonly said: Said;
  readonly rosters: ReadonlyMap<string, Roster>;
  readonly tier: Tier;
  readonly softState: 'success' | 'pending';
}

export interface JudgedItem {
  readonly item: Item;
  readonly answered: boolean;
  /** `unknown` where it hangs on a membership that cannot be read. */
  readonly standing: 'acknowledged' | 'missing' | 'unknown';
  readonly acknowledgedBy: readonly string[];
  readonly notCounted: readonly (Acknowledgement & { readonly reason: Reason })[];
}

export interface Judgement extends Evidence {
  readonly items: readonly JudgedItem[];
  readonly state: State;
  /** The state is what a soft tier makes of a failure. */
  readonly softened: boolean;
  /** The description is past a limit, so no item counts as answered. */
  readonly descriptionTooLong: boolean;
  /** The teams on which an item of unknown standing hangs. */
  readonly unreadableTeams: readonly { readonly team: string; readonly why: string }[];
}

export function judge(evidence: Evidence): Judgement {
  const { pull, checklist, rosters } = evidence;
  const answered = answeredItems(pull.body, checklist.items);
  const items = checklist.items.map((item) => judgeItem(item, answered !== 'too-long' && answered.has(item), evidence));
  const decidingTeams = new Set(items.flatMap(({ item, standing }) => (standing === 'unknown' ? item.teams : [])));
  const unreadableTeams = [...rosters].flatMap(([team, roster]) =>
    decidingTeams.has(team) && 'unreadable' in roster ? [{ team, why: roster.unreadable }] : [],
  );
  const state = stateOf(items, evidence);
  const isComplete = items.every(
    ({ standing, answered }) => standing === 'acknowledged' && (answered || !checklist.requireAnswers),
  );
  return {
    ...evidence,
    items,
    state,
    softened: !isComplete && state !== 'failure' && state !== 'error',
    descriptionTooLong: answered === 'too-long',
    unreadableTeams,
  };
}

function judgeItem(item: Item, answered: boolean, { said, rosters }: Evidence): JudgedItem {
  const given = said.acknowledgements
    .filter((acknowledgement) => acknowledgement.item === item)
    .map((acknowledgement) => ({ ...acknowledgement, reason: reasonAgainst(acknowledgement, rosters) }));
  const acknowledgedBy = given.filter(({ reason }) => !reason).map(({ user }) => user);
  const notCounted = given.flatMap(({ reason, ...rest }) => (reason ? [{ ...rest, reason }] : []));
  const otherwise = notCounted.some(({ reason }) => reason === 'membership-unknown') ? 'unknown' : 'missing';
  return {
    item,
    answered,
    standing: acknowledgedBy.length > 0 ? 'acknowledged' : otherwise,
    acknowledgedBy,
    notCounted,
  };
}

function reasonAgainst(given: Acknowledgement, rosters: Evidence['rosters']): Reason | undefined {
  if (given.objection || isByListedUser(given)) return given.objection;
  const memberships = given.item.teams.map((team) => {
    const roster = rosters.get(team);
    return roster && 'members' in roster ? roster.members.has(given.user.toLowerCase()) : undefined;
  });
  if (memberships.includes(true)) return undefined;
  return memberships.includes(undefined) ? 'membership-unknown' : 'outsider';
}

/** `error` exactly where the state would depend on what an unreadable team holds. */
function stateOf(items: readonly JudgedItem[], { checklist, tier, softState }: Evidence): State {
  const incomplete = tier.mode === 'soft' ? softState : 'failure';
  if (items.some(({ standing, answered }) => standing === 'missing' || (checklist.requireAnswers && !answered))) {
    return incomplete;
  }
  return incomplete !== 'success' && items.some(({ standing }) => standing === 'unknown') ? 'error' : 'success';
}
