import { defineRule } from '../analysis/define-rule';
import { judgeDormant } from '../analysis/dormant-findings';
import { wake } from '../remedies/dormant-remedies';

export const workflowIgnored = defineRule({
  id: 'workflow-ignored',
  about: 'The server ignores a whole workflow file.',
  severity: 'error',
  check: (analysis) => judgeDormant(analysis, 'ignored', 'warning', wake),
});
