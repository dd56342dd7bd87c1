import { pullEvents } from '../../model/pulls/pull-events';
import { isPushedAgain } from '../../model/pulls/scenario';
import { defineRule } from '../analysis/define-rule';
import { gapsOf } from '../analysis/gaps';
import { lastEventFor } from '../analysis/ordinary-pull';
import { wedge } from '../analysis/witnesses';
import { letRun } from '../remedies/trigger-remedies';

export const requiredTypesFilter = defineRule({
  id: 'required-types-filter',
  about: 'The `types` of a trigger leave some commits of a pull request without a required job.',
  severity: 'error',
  check: (analysis) =>
    gapsOf(analysis, 'types').map(({ requirement, poster, place, scenario }) => ({
      severity: 'error',
      message: `a pull request does not get "${poster.context}" when it is ${!isPushedAgain(scenario) ? 'opened' : 'pushed to'}`,
      explanation: `${analysis.branch} requires "${requirement.pattern}" on the head commit, and these types leave out ${pullEvents[lastEventFor(poster.trigger, scenario, analysis.profile)].type}.`,
      fix: 'list both `opened` and `synchronize` under `types`',
      propose: () => letRun(poster, requirement, analysis),
      ...place,
      job: poster.job.key,
      context: poster.context,
      pattern: requirement.pattern,
      ...wedge(analysis, `waits for "${poster.context}"`, { scenario }),
    })),
});
