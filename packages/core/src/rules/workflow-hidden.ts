import { judgeDormant } from './dormant-findings';
import { defineRule } from './rule';

export const workflowHidden = defineRule('workflow-hidden', (analysis) => judgeDormant(analysis, 'hidden', 'warning'));
