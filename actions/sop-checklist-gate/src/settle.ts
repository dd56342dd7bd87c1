import { CouldNotCheck } from '@molecule/gates-core/base';
import { getPull, type Pull } from '@molecule/gates-core/gitea';
import type { Judgement } from './decide/judgement';
import { assess, type Sources } from './read/assess';
import { StatusWriter } from './tell/status-writer';
import { tableComment } from './tell/table';
import { TableWriter } from './tell/table-writer';

export interface Settling extends Sources {
  readonly dryRun: boolean;
  readonly comment: boolean;
}

export interface Settled {
  readonly judgement: Judgement;
  readonly status: 'posted' | 'unchanged' | 'dry-run' | 'held';
  /** For `held`: the pull request whose verdict stays on the shared head. */
  readonly heldBy?: number;
  readonly commentFailures?: readonly string[];
}

const mostRounds = 5;

/**
 * Judges an open pull request and writes the verdict. Gitea has no conditional write, so a run that wrote reads
 * everything again: of two runs at once, the one that writes last sees what the other saw, and corrects itself.
 */
export async function settle(run: Settling, opened: Pull): Promise<Settled> {
  const { repo, context } = run;
  if (run.dryRun) return { judgement: (await assess(run, opened)).judgement, status: 'dry-run' };

  const status = new StatusWriter(repo, context);
  const table = new TableWriter(repo, opened.number);
  let pull = opened;
  for (let round = 1; round <= mostRounds; round++) {
    const { judgement, tables } = await assess(run, pull).catch(async (error: unknown) => {
      if (round === 1) await status.withdrawSuccess(pull);
      throw error;
    });
    const posted = await status.keep(judgement);
    const keepsTable = run.comment || judgement.checklist.comment;
    const commented = keepsTable && (await table.keep(tableComment(judgement, context), tables));
    if (posted || commented) pull = await getPull(repo, pull.number);
    if (!(posted || commented) || pull.state !== 'open') {
      const { heldBy, hasPosted } = status;
      const written = hasPosted ? 'posted' : 'unchanged';
      return { judgement, status: heldBy === undefined ? written : 'held', heldBy, commentFailures: table.failures };
    }
  }
  await status.withdrawSuccess(pull);
  throw new CouldNotCheck(`#${pull.number} changed during each of ${mostRounds} readings. Run again once it is quiet.`);
}
