import { defineRule } from '../analysis/define-rule';
import { gapsOf } from '../analysis/gaps';
import { wedge } from '../analysis/witnesses';
import { letRun } from '../remedies/trigger-remedies';

export const requiredBranchFilter = defineRule({
  id: 'required-branch-filter',
  about: 'A branch filter stops a required job from running for any pull request into the branch.',
  severity: 'error',
  check: (analysis) =>
    gapsOf(analysis, 'target-branch').map(({ requirement, poster, place, scenario }) => ({
      severity: 'error',
      message: `no pull request into ${analysis.branch} gets "${poster.context}"`,
      explanation: `${analysis.branch} requires "${requirement.pattern}", and this filter stops the workflow from running for pull requests into it.`,
      fix: `add ${analysis.branch} to the filter, or remove the filter`,
      propose: () => letRun(poster, requirement, analysis),
      ...place,
      job: poster.job.key,
      context: poster.context,
      pattern: requirement.pattern,
      ...wedge(analysis, 'can never merge', { scenario }),
    })),
});
