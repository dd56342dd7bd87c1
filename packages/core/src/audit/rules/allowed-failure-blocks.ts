import { groupBy } from '../../base/group-by';
import { listed, quoted } from '../../base/wording';
import { defineRule, type Found } from '../analysis/define-rule';
import { mayFail } from '../analysis/job-conditions';
import { resultOfLeg } from '../analysis/simulate-run';

export const allowedFailureBlocks = defineRule({
  id: 'allowed-failure-blocks',
  about: 'A wildcard requires a job with `continue-on-error`, whose failure still blocks the merge.',
  severity: 'warning',
  check: (analysis) => {
    const blocking = analysis.runs().flatMap((run) =>
      run.posters.flatMap((poster) => {
        const { job, leg } = poster;
        if (!mayFail(job, leg) || resultOfLeg(run.fates(), job, leg) !== 'success') return [];
        const requirements = analysis.requirementsOf(poster);
        // Whoever requires a job by its name wants it to block.
        return requirements.some(({ matcher }) => matcher.literal !== undefined)
          ? []
          : requirements.slice(0, 1).map(({ pattern }) => ({ ...poster, pattern }));
      }),
    );
    return [...groupBy(blocking, ({ job }) => job)].map(([job, posters]): Found => {
      const [{ context, pattern }] = posters;
      const legs = [...new Set(posters.flatMap(({ leg }) => leg?.label ?? []))];
      const which = legs.length > 0 && legs.length < job.legs.length ? ` ${listed(legs)}` : '';
      return {
        severity: 'warning',
        message: `\`${job.key}\`${which} is allowed to fail, but its failure blocks the merge`,
        explanation: `On ${analysis.profile.product}, \`continue-on-error\` on a job leaves its status red, and ${quoted(pattern)} requires that status.`,
        fix: 'require the other jobs by name, or remove `continue-on-error` if this one must pass',
        ...(job.continueOnError ?? job).place,
        job: job.key,
        context,
      };
    });
  },
});
