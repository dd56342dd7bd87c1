import { CouldNotCheck, verdictOf, type Outcome } from '@molecule/gates-core/base';
import { actionsUser, createComment, editComment, listComments } from '@molecule/gates-core/gitea';
import type { CheckRun } from '../inputs';
import { isNewer, markerOf, stampIn } from './stamp';
import { commentText } from './text';

export async function keepComment(
  { subject, job, dryRun }: CheckRun,
  outcome: Outcome,
  startedAt: number,
): Promise<string[]> {
  const [pull, repo] = await Promise.all([subject.pull(), subject.repo()]);
  if (!pull || !repo || dryRun) return [];
  const stamp = { head: pull.head.sha, run: job?.runId || 0, startedAt };
  const body = `${markerOf(stamp)}\n\n${commentText(outcome)}`;
  try {
    const own = (await listComments(repo, pull.number)).find(({ user, body }) => user === actionsUser && stampIn(body));
    if (own && !isNewer(stampIn(own.body) ?? stamp, stamp)) await editComment(repo, own.id, body);
    if (!own && verdictOf(outcome) === 'fail') await createComment(repo, pull.number, body);
    return [];
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    return [`The comment could not be written, and the verdict stands: ${error.message}`];
  }
}
