import { gapsOf } from '../analysis/gaps';
import { wedge } from '../analysis/witnesses';
import { defineRule } from './rule';

export const requiredBranchFilter = defineRule('required-branch-filter', (analysis) =>
  gapsOf(analysis, 'target-branch').map(({ requirement: { pattern }, poster, place, moment }) => ({
    severity: 'error',
    message: `no pull request into ${analysis.branch} gets "${poster.context}"`,
    explanation: `${analysis.branch} requires "${pattern}", and this filter keeps the workflow from pull requests into it.`,
    fix: `let the filter take in ${analysis.branch}, or remove it`,
    ...place,
    job: poster.job.key,
    context: poster.context,
    pattern,
    ...wedge(analysis, 'can never merge', { moment }),
  })),
);
