import type { Finding } from '@molecule/gates-core/base';
import type { Status } from '@molecule/gates-core/gitea';
import type { MergeState } from './merge-state';
import { obstacleFinding, type Obstacle } from './obstacle';
import { findObstacles, findUnseen } from './obstacles';

export type ChecksState = 'passing' | 'waiting' | 'blocked';

/** The answer to "can this merge?", from the checks and all else. */
export interface Answer {
  readonly state: 'ready' | 'ready-as-far-as-seen' | 'maybe-blocked' | 'waiting' | 'blocked' | 'merged';
  /** One sentence, without its full stop. */
  readonly sentence: string;
  readonly obstacles: readonly Obstacle[];
  readonly unseen: ReturnType<typeof findUnseen>;
  readonly findings: readonly Finding[];
}

export function answerOf(merge: MergeState, checks: ChecksState, unmatched: readonly Status[]): Answer {
  const obstacles = findObstacles(merge, unmatched);
  const unseen = findUnseen(merge);
  const wordsOf = (blocks: Obstacle['blocks']): string[] =>
    obstacles.filter((obstacle) => obstacle.blocks === blocks).map(({ words }) => `it ${words}`);
  const [certain, possible] = [wordsOf('yes'), wordsOf('maybe')];

  const conclude = (): [Answer['state'], string] => {
    if (merge.pull.merged) return ['merged', 'is already merged'];
    if (certain.length > 0) return ['blocked', `cannot merge: ${certain.join('; ')}`];
    if (checks === 'blocked') return ['blocked', 'cannot merge'];
    if (wordsOf('for-now').length > 0) return ['waiting', `cannot merge yet: ${wordsOf('for-now').join('; ')}`];
    if (checks === 'waiting') return ['waiting', 'cannot merge yet'];
    if (possible.length > 0) return ['maybe-blocked', `may be blocked: ${possible.join('; ')}`];
    if (unseen.length === 0) return ['ready', 'can merge'];
    return [
      'ready-as-far-as-seen',
      `can merge, unless something that we could not see stops it (${unseen.map(({ what }) => what).join('; ')})`,
    ];
  };
  const [state, words] = conclude();
  // Most branches are behind, and few rules block for that. That guess would only distract from a check that blocks.
  const told = obstacles.filter(({ kind, blocks }) => kind !== 'outdated' || blocks === 'yes' || checks !== 'blocked');
  const findings = [...told.map((obstacle) => obstacleFinding(obstacle, merge.pull.number)), ...notesOn(merge)];
  return { state, sentence: `#${merge.pull.number} ${words}`, obstacles, unseen, findings };
}

function notesOn({ pull, branch, hasToken }: MergeState): Finding[] {
  if (pull.merged) {
    const message = `#${pull.number} is already merged; its checks are judged by today's protection`;
    return [{ rule: 'pull-not-mergeable', severity: 'note', message }];
  }
  if (!hasToken || branch.mayMerge || pull.state !== 'open') return [];
  const message = `the user of this token may not merge into ${pull.base.ref}`;
  return [{ rule: 'merge-not-allowed', severity: 'note', message, fix: 'ask someone who may' }];
}
