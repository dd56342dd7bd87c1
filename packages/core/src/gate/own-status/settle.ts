import { CouldNotCheck } from '../../base/errors';
import { getPull, type Pull } from '../../read/gitea/pulls';
import type { OwnStatus, PullJudge } from './pull-judge';
import { StatusWriter } from './status-writer';

export interface Settled<Judged> extends OwnStatus {
  readonly pull: Pull;
  readonly judged: Judged;
  readonly status: 'posted' | 'unchanged' | 'dry-run' | 'held';
  /** For `held`: the pull request whose verdict stays on the shared head. */
  readonly heldBy?: number;
}

const mostRounds = 5;

/**
 * Judges an open pull request and writes the verdict. Gitea has no conditional write, so a run that wrote reads
 * everything again: of two runs at once, the one that writes last sees what the other saw, and corrects itself.
 */
export async function settle<Judged>(
  judge: PullJudge<Judged>,
  opened: Pull,
  dryRun: boolean,
): Promise<Settled<Judged>> {
  if (dryRun) {
    const judged = await judge.assess(opened);
    return { pull: opened, judged, ...judge.statusOf(judged), status: 'dry-run' };
  }

  const writer = new StatusWriter(judge.repo, judge.context);
  let current = opened;
  for (let round = 1; round <= mostRounds; round++) {
    const pull = current;
    const judged = await judge.assess(pull).catch(async (error: unknown) => {
      if (round === 1) await writer.withdrawSuccess(pull, judge.topic);
      throw error;
    });
    const verdict = judge.statusOf(judged);
    const posted = await writer.keep(pull, verdict);
    const wrote = (await judge.keepBeside?.(judged)) || posted;
    if (wrote) current = await getPull(judge.repo, pull.number);
    if (!wrote || current.state !== 'open') {
      const { heldBy, hasPosted } = writer;
      const written = hasPosted ? 'posted' : 'unchanged';
      return { pull, judged, ...verdict, status: heldBy === undefined ? written : 'held', heldBy };
    }
  }
  await writer.withdrawSuccess(current, judge.topic);
  throw new CouldNotCheck(
    `#${opened.number} changed each of the ${mostRounds} times that it was read. Run again when it has stopped changing.`,
  );
}
