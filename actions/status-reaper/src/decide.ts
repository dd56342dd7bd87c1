import { resultOf, type NewStatus, type Repo, type Status } from '@molecule/gates-core/gitea';
import {
  compensatedPrefix,
  isPushContext,
  isRestored,
  ownRunOf,
  restoredPrefix,
  type Origin,
} from '@molecule/gates-core/scheduled';

/** Why a status stays. `unproven` may be a scheduled run's, and `changed` got a newer status during the sweep. */
export type Reason =
  | 'non_failure'
  | 'non_push_suffix'
  | 'unparseable'
  | 'foreign'
  | 'cancelled'
  | 'unknown'
  | 'real_push'
  | 'unproven'
  | 'changed';

export interface Preserved {
  readonly action: 'preserved';
  readonly reason: Reason;
}

export interface Correction {
  readonly action: 'compensated' | 'restored';
  readonly post: NewStatus;
}

export type Decision = Preserved | Correction;

export function preserved(reason: Reason): Preserved {
  return { action: 'preserved', reason };
}

/** Why a status stays whatever run it came from; `undefined` for the result of a run under `(push)`. */
export function reasonOnItsFace(status: Status, repo: Repo): Reason | undefined {
  const { context, state } = status;
  const isOwn = ownRunOf(status, repo) !== undefined;
  if (state !== 'failure') return isOwn && state !== 'pending' && isPushContext(context) ? undefined : 'non_failure';
  if (!isPushContext(context)) return 'non_push_suffix';
  // A workflow with no name posts "/ job (push)".
  if (!/(^| )\/ /.test(context)) return 'unparseable';
  if (isRestored(status)) return 'real_push';
  if (!isOwn) return 'foreign';
  return resultOf(status) === 'cancelled' ? 'cancelled' : undefined;
}

/** What to do about the result of a run under `(push)`. */
export function decide({ context, state, targetUrl }: Status, origin: Origin): Decision {
  const isRed = state === 'failure';
  const leave = (reason: Reason): Preserved => preserved(isRed ? reason : 'non_failure');
  if (origin.kind !== 'schedule') {
    return leave(({ push: 'real_push', either: 'unproven', unknown: 'unknown' } as const)[origin.kind]);
  }

  const { lastPush } = origin;
  if ('state' in lastPush) {
    if (isRed === (lastPush.kind === 'red')) return leave('real_push');
    const description = restoredPrefix + lastPush.description;
    return { action: 'restored', post: { context, state: lastPush.state, description, targetUrl: lastPush.targetUrl } };
  }
  if (!isRed || lastPush.kind === 'undecided') return leave('unproven');
  const description = `${compensatedPrefix}: a scheduled run failed, not a push`;
  return { action: 'compensated', post: { context, state: 'success', description, targetUrl } };
}
