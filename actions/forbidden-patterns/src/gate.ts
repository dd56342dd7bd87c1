import { choice, defineGate } from '@molecule/gates-core/gate';
import { checkPatterns } from './check-patterns';

export const gate = defineGate({
  name: 'forbidden-patterns',
  summary: 'Fails a change that adds text or a path that the config bans.',
  example: 'gates forbidden-patterns --base origin/main',
  reads: ['server', 'change', 'branch', 'offline'],
  inputs: {
    scope: choice({
      about: 'Whether to look at what the change adds, or at every tracked file.',
      of: ['change', 'all'],
      default: 'change',
    }),
  },
  run: ({ inputs, subject }) => checkPatterns(subject, inputs.scope),
});
