import { defineRule } from '../analysis/define-rule';
import { hole } from '../analysis/witnesses';
import { requireChecks } from '../remedies/pattern-remedies';

export const branchUnprotected = defineRule({
  id: 'branch-unprotected',
  about: 'The branch requires no check, so a red pull request can merge.',
  severity: 'error',
  check: (analysis) => {
    const { protection, branch } = analysis;
    if (!protection || (protection.protected && protection.checksEnabled)) return [];
    const posters = analysis.runs().flatMap((run) => run.posters.slice(0, 1));
    const poster = posters.find(({ event }) => event !== 'push') ?? posters[0];
    return [
      {
        severity: 'error',
        message: protection.protected
          ? `status checks are switched off for ${branch}`
          : `no protection rule covers ${branch}`,
        explanation: 'Nothing is required, so a pull request can merge although its checks fail.',
        fix: `${protection.protected ? 'enable status checks in its rule' : 'add a rule with status checks'} under Settings, Branches; "gates contexts" lists the patterns`,
        propose: () => [requireChecks(analysis)],
        ...hole(analysis, { jobs: poster ? [poster.job] : [] }, { triggers: poster ? [poster.trigger] : [] }),
      },
    ];
  },
});
