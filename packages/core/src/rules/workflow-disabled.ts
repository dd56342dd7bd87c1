import { judgeDormant } from './dormant-findings';
import { defineRule } from './rule';

export const workflowDisabled = defineRule('workflow-disabled', (analysis) =>
  judgeDormant(analysis, 'disabled', 'note'),
);
