import { verdictOf, type Outcome } from '@molecule/gates-core/base';
import { findingMarkdown } from '@molecule/gates-core/tell';

export function commentText(outcome: Outcome): string {
  if (verdictOf(outcome) === 'pass') return 'The errors are fixed.';
  return outcome.findings
    .filter(({ severity }) => severity === 'error')
    .map(findingMarkdown)
    .join('\n\n');
}
