import { uniqueBy } from '../../base/group-by';
import { defineRule } from '../analysis/define-rule';
import { tokenWrites } from '../analysis/token-writes';
import { wedge } from '../analysis/witnesses';

export const jobTokenStartsNoRun = defineRule({
  id: 'job-token-starts-no-run',
  about: 'A job pushes to a pull request, or opens one, with its own token, so the required jobs never run for it.',
  severity: 'warning',
  check: (analysis) => {
    const affects = analysis.requirements
      .filter((each) => !each.external && analysis.runningPostersOf(each).length > 0)
      .map(({ pattern }) => pattern);
    if (affects.length === 0) return [];
    const writes = tokenWrites(analysis).filter(({ does }) => does === 'pushes' || analysis.profile.jobTokenOpensPulls);
    return uniqueBy(writes, ({ step }) => step).map(({ does, job, place, trigger }) => ({
      severity: 'warning',
      message: `\`${job.key}\` ${does === 'pushes' ? 'pushes to the pull request' : 'opens a pull request'} with the job's token, so no required job runs for it`,
      explanation: `${analysis.profile.product} starts no run for anything that a job's token does, and the new commit gets no status.`,
      fix: "do it with a person's token from a secret",
      ...place,
      job: job.key,
      subject: does,
      affects,
      ...wedge(
        analysis,
        `is stuck ${does === 'pushes' ? `once \`${job.key}\` has pushed to it` : `if \`${job.key}\` opens it`}`,
        { triggers: trigger ? [trigger] : [] },
      ),
    }));
  },
});
