import { defineRule } from '../analysis/define-rule';
import { judgeDormant } from '../analysis/dormant-findings';

export const workflowHidden = defineRule({
  id: 'workflow-hidden',
  about: 'A workflow never runs, because the server reads another workflows folder.',
  severity: 'error',
  check: (analysis) => judgeDormant(analysis, 'hidden', 'warning'),
});
