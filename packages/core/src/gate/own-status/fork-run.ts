import { listComments } from '../../read/gitea/comments';
import { getPull, isFromFork, type Pull } from '../../read/gitea/pulls';
import { Refusal, unlessRefused } from '../../read/gitea/refusal';
import { actionsUser } from '../../read/gitea/users';
import type { RunningJob } from '../../read/subject/running-job';
import type { StatusPoster } from './pull-judge';
import { MayNotPost } from './status-writer';

/** The event's pull request as it stands now, unless the run is a fork's and so has no token that can post. */
export async function readEventPull(
  { repo, tokenOwner }: StatusPoster,
  number: number,
  { job, token }: { job: RunningJob; token?: string },
): Promise<Pull | 'fork'> {
  const hasNoSecret = async (): Promise<boolean> => token === undefined || (await tokenOwner()) === actionsUser;
  if (job.pull && runsAsFork(job.pull) && (await hasNoSecret())) return 'fork';
  try {
    const pull = await getPull(repo, number);
    return runsAsFork(pull) && (await hasNoSecret()) ? 'fork' : pull;
  } catch (error) {
    // From 1.26 a fork's run cannot read its pull request in a private repository, and a comment's event does not say
    // where the head lives. One 404 may be a stray one; such a run is refused the comments too.
    const mayBeHidden = !job.pull && error instanceof Refusal && error.status === 404 && (await hasNoSecret());
    if (mayBeHidden && !(await unlessRefused([404], listComments(repo, number)))) return 'fork';
    throw error;
  }
}

/** Where the server does not say whose the token is, only the refusal of the status shows that it is a fork's. */
export async function isRefusedAsFork(error: unknown, pull: Pull, { tokenOwner }: StatusPoster): Promise<boolean> {
  return error instanceof MayNotPost && runsAsFork(pull) && (await tokenOwner()) === undefined;
}

/** Actions treats an AGit pull request, which has no branch, as a fork's. */
function runsAsFork(pull: Pull): boolean {
  return isFromFork(pull) || (pull.state === 'open' && pull.head.ref.startsWith('refs/pull/'));
}
