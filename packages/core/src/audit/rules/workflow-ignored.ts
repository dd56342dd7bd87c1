import { defineRule } from '../analysis/define-rule';
import { judgeDormant } from '../analysis/dormant-findings';

export const workflowIgnored = defineRule({
  id: 'workflow-ignored',
  about: 'The server ignores a whole workflow file.',
  severity: 'error',
  check: (analysis) => judgeDormant(analysis, 'ignored', 'warning'),
});
