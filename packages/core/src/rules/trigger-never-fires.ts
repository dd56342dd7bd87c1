import { judgeDormant } from './dormant-findings';
import { defineRule } from './rule';

export const triggerNeverFires = defineRule('trigger-never-fires', (analysis) =>
  judgeDormant(analysis, 'trigger', 'warning'),
);
