import { gapsOf } from '../analysis/gaps';
import { wedge } from '../analysis/witnesses';
import { defineRule } from './rule';

export const requiredTypesFilter = defineRule('required-types-filter', (analysis) =>
  gapsOf(analysis, 'types').map(({ requirement: { pattern }, poster, place, moment }) => ({
    severity: 'error',
    message: `a pull request does not get "${poster.context}" when it is ${moment.action === 'opened' ? 'opened' : 'pushed to'}`,
    explanation: `${analysis.branch} requires "${pattern}" on the head commit, and these types leave out ${moment.action}.`,
    fix: 'list both opened and synchronize under types',
    ...place,
    job: poster.job.key,
    context: poster.context,
    pattern,
    ...wedge(analysis, `waits for "${poster.context}"`, { moment }),
  })),
);
