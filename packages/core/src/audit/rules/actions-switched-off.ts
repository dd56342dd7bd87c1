import { listed, quoted } from '../../base/wording';
import { defineRule } from '../analysis/define-rule';
import { gateStatusesIn } from '../analysis/own-statuses';
import { possiblePosters } from '../analysis/requirements';
import { wedge } from '../analysis/witnesses';

export const actionsSwitchedOff = defineRule({
  id: 'actions-switched-off',
  about: 'Actions is switched off in the repository, so no workflow runs.',
  severity: 'error',
  check: (analysis) => {
    const { actionsOff, live, requirements, branch, repository = 'this repository' } = analysis;
    if (!actionsOff || live.length === 0) return [];
    const ofGates = gateStatusesIn(live);
    const affects = requirements
      .filter((requirement) =>
        requirement.external
          ? ofGates.some(({ context }) => requirement.matcher.matches(context))
          : possiblePosters(requirement).length > 0,
      )
      .map(({ pattern }) => pattern);
    const common = {
      message: `Actions is switched off in ${repository}, so no workflow runs`,
      fix: 'enable Actions under Settings, Repository',
      subject: 'actions',
    };
    if (affects.length === 0) return [{ ...common, severity: 'warning' }];
    return [
      {
        ...common,
        severity: 'error',
        explanation: `${branch} requires ${listed(affects.map(quoted))}, which a workflow should post.`,
        pattern: affects[0],
        affects,
        ...wedge(analysis, 'gets no checks, and can never merge'),
      },
    ];
  },
});
