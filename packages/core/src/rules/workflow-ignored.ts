import { judgeDormant } from './dormant-findings';
import { defineRule } from './rule';

export const workflowIgnored = defineRule('workflow-ignored', (analysis) =>
  judgeDormant(analysis, 'ignored', 'warning'),
);
