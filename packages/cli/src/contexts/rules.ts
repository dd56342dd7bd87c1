import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'skip-string': {
    about: 'A string such as `[skip ci]` stops the workflows.',
    severity: 'note',
    help: 'It is in the message of the head commit or in the title of the pull request. Remove it and push again, so that the contexts are posted.',
  },
} satisfies RuleDeclarations;
