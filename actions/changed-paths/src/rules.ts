import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'change-unknown': {
    about: 'The changed files could not be read, so the steps run.',
    severity: 'warning',
    help: 'The job still checks the whole change. It only takes longer than it may need to. The message gives the cause. Under `permissions:`, the job needs `contents: read`.',
  },
} satisfies RuleDeclarations;
