import { CouldNotCheck, verdictOf, type Outcome } from '@molecule/gates-core/base';
import { getPull, unlessRefused, type Pull, type Repo } from '@molecule/gates-core/gitea';
import { Subject } from '@molecule/gates-core/subject';
import { redacted } from '@molecule/gates-core/tell';
import type { CheckRun } from '../inputs';
import { judge } from '../judge';
import { commentText } from './text';
import { writeComment, type Written } from './write';

export interface KeptComment {
  readonly action: Written | 'failed';
  /** For the log. */
  readonly reason?: string;
}

const reasons: Readonly<Partial<Record<Written, string>>> = {
  created: 'A comment on the pull request has this result.',
  updated: 'The comment on the pull request was updated.',
  outdated: 'The comment was left alone, since the pull request has a newer commit or a newer run.',
};

/** How many pushes in a row a late run catches up with. */
const mostCatchUps = 2;

/** A comment that cannot be written never changes the verdict. */
export async function keepComment(run: CheckRun, outcome: Outcome, startedAt: number): Promise<KeptComment> {
  const { subject, job, dryRun } = run;
  try {
    const [pull, repo] = await Promise.all([subject.pull(), subject.repo()]);
    if (!pull || !repo)
      return { action: 'none', reason: job ? undefined : 'To keep a comment, name the pull request with --pull.' };
    if (dryRun) return { action: 'none', reason: 'This is a dry run, so no comment was written.' };
    const action = await keepOn(repo, pull, run, outcome, startedAt);
    return { action, reason: reasons[action] };
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    const reason = `The comment could not be written. That does not change the verdict. ${error.message}`;
    return { action: 'failed', reason };
  }
}

async function keepOn(repo: Repo, pull: Pull, run: CheckRun, outcome: Outcome, startedAt: number): Promise<Written> {
  const { subject, job } = run;
  const current = async (): Promise<Pull> => (await unlessRefused([403], getPull(repo, pull.number))) ?? pull;
  const write = (result: Outcome, head: string): Promise<Written> =>
    writeComment(repo, pull.number, {
      stamp: { head, run: job?.runId || 0, startedAt },
      text: redacted(commentText(result, { pull: pull.number, head }), subject.settings.token),
      mayCreate: verdictOf(result) === 'fail',
    });

  let head = (await subject.revisions.files()).commit ?? pull.head.sha;
  if ((await current()).head.sha !== head) return 'outdated';
  const written = await write(outcome, head);
  if (written !== 'created' && written !== 'updated') return written;

  // A slow write can land on top of a newer run's text, which is then lost. So this run works that text out again.
  for (let round = 0; round < mostCatchUps; round++) {
    const now = await current();
    if (now.head.sha === head) break;
    head = now.head.sha;
    const settings = { ...subject.settings, base: undefined, head: undefined, job: job && { ...job, pull: now } };
    const later = { ...run, subject: new Subject(settings, repo.gitea), inputs: { ...run.inputs, wait: 0 } };
    await write(await judge(later), head);
  }
  return written;
}
