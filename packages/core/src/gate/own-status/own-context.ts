import { UsageError } from '../../base/errors';
import { contextsOf } from '../../model/workflows/contexts';
import { apiSnapshots } from '../../read/sources/api-snapshot';
import type { RunningJob } from '../../read/subject/running-job';
import { Subject } from '../../read/subject/subject';
import { workflowsOf } from '../../read/workflows/workflow-reader';

/** The job succeeds whatever the verdict, so under one context its green would overwrite a red verdict. */
export async function refuseOwnContext(context: string, job: RunningJob, subject: Subject): Promise<void> {
  // Most contexts are told apart by the workflow's name, which needs no request. A nameless one may go by its file.
  const suitsNameless = /^\/ |\.ya?ml \/ /.test(context);
  if (!suitsNameless && !context.startsWith(`${job.workflow} / `)) return;
  if (!(await ownContexts(job, subject)).includes(context)) return;
  throw new UsageError(
    `The status-context "${context}" is this job's own context, so the job's green would overwrite the verdict. ` +
      'Rename the workflow or the job, or choose another status-context.',
  );
}

async function ownContexts(job: RunningJob, subject: Subject): Promise<string[]> {
  const [repo, profile] = await Promise.all([subject.requireRepo(), subject.profile()]);
  // The runner tells the job's key, but the context is made from its `name`.
  const workflows = job.sha ? (await workflowsOf(subject).at(apiSnapshots(repo)(job.sha))).workflows : [];
  const own = workflows
    .filter(({ name, id }) => name === job.workflow || (name === '' && id === job.workflow))
    .flatMap((workflow) => contextsOf(workflow, profile))
    .filter((posted) => posted.job.key === job.key);
  if (own.length > 0) return own.map(({ context }) => context);
  const postsAsPullRequest = job.event === 'pull_request' || profile.pullRequestTargetPostsAsPullRequest;
  return [`${job.workflow} / ${job.key} (${postsAsPullRequest ? 'pull_request' : 'pull_request_target'})`.trim()];
}
