import { defineRule } from '../analysis/define-rule';
import { judgeDormant } from '../analysis/dormant-findings';

export const workflowDisabled = defineRule({
  id: 'workflow-disabled',
  about: 'A workflow is switched off on the server.',
  severity: 'error',
  check: (analysis) => judgeDormant(analysis, 'disabled', 'note'),
});
