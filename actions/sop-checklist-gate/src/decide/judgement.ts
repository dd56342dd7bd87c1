import type { Pull } from '@molecule/gates-core/gitea';
import { isInAnyTeam, unreadableAmong, type Rosters, type UnreadableTeam } from '@molecule/gates-core/model';
import type { PostedState } from '@molecule/gates-core/own-status';
import type { Checklist, Item } from '../checklist';
import { answeredItems } from '../text/answers';
import { isByListedUser, type Acknowledgement, type Objection, type Said } from './acknowledgements';
import type { Tier } from './tier';

export type Reason = Objection | 'outsider' | 'membership-unknown';

export interface Evidence {
  readonly pull: Pull;
  readonly checklist: Checklist;
  readonly said: Said;
  readonly rosters: Rosters;
  readonly tier: Tier;
  /** The label that makes the pull request high-risk. `checklist` is then the stricter one. */
  readonly riskLabel?: string;
  readonly softState: 'success' | 'pending';
}

export interface JudgedItem {
  readonly item: Item;
  readonly answered: boolean;
  /** `unknown` where it depends on a membership that cannot be read. */
  readonly standing: 'acknowledged' | 'missing' | 'unknown';
  readonly acknowledgedBy: readonly string[];
  readonly notCounted: readonly (Acknowledgement & { readonly reason: Reason })[];
}

export interface Judgement extends Evidence {
  readonly items: readonly JudgedItem[];
  readonly state: PostedState;
  /** The state is what a soft tier makes of a failure. */
  readonly softened: boolean;
  /** The description is past a limit, so no item counts as answered. */
  readonly descriptionTooLong: boolean;
  /** Among the teams of the items that are not acknowledged. */
  readonly unreadableTeams: readonly UnreadableTeam[];
}

export function judge(evidence: Evidence): Judgement {
  const { pull, checklist, rosters } = evidence;
  const answered = answeredItems(pull.body, checklist.items);
  const items = checklist.items.map((item) => judgeItem(item, answered !== 'too-long' && answered.has(item), evidence));
  const awaitedTeams = items.flatMap(({ item, standing }) => (standing === 'acknowledged' ? [] : item.teams));
  const unreadableTeams = unreadableAmong(awaitedTeams, rosters);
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
  const isMember = isInAnyTeam(given.user, given.item.teams, rosters);
  if (isMember === undefined) return 'membership-unknown';
  return isMember ? undefined : 'outsider';
}

/** `error` exactly where the state would depend on what an unreadable team holds. */
function stateOf(items: readonly JudgedItem[], { checklist, tier, softState }: Evidence): PostedState {
  const incomplete = tier.mode === 'soft' ? softState : 'failure';
  if (items.some(({ standing, answered }) => standing === 'missing' || (checklist.requireAnswers && !answered))) {
    return incomplete;
  }
  return incomplete !== 'success' && items.some(({ standing }) => standing === 'unknown') ? 'error' : 'success';
}
