import { defineRule } from '../analysis/define-rule';
import { judgeDormant } from '../analysis/dormant-findings';

export const workflowHidden = defineRule({
  id: 'workflow-hidden',
  about: 'A workflow never runs, because the server does not look in its folder, or for its name.',
  severity: 'error',
  check: (analysis) => judgeDormant(analysis, 'hidden', 'warning'),
});
