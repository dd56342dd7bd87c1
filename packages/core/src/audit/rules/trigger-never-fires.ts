import { defineRule } from '../analysis/define-rule';
import { judgeDormant } from '../analysis/dormant-findings';
import { wake } from '../remedies/dormant-remedies';

export const triggerNeverFires = defineRule({
  id: 'trigger-never-fires',
  about: 'A mistake in a trigger keeps it from ever starting a run.',
  severity: 'error',
  check: (analysis) => judgeDormant(analysis, 'trigger', 'warning', wake),
});
