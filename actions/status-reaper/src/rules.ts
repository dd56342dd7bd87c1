import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'reaper-not-needed': {
    about: 'This server does not need `status-reaper`.',
    severity: 'note',
    help: 'On this release a scheduled run posts no status. Remove the workflow that runs the gate.',
  },
  'schedule-unproven': {
    about: 'A red status was left alone, because a push may have posted it.',
    severity: 'note',
    help: 'Both a push and a schedule can post that context, and the server does not show which did. Move the schedule into a workflow that has its own name and no push trigger.',
  },
} satisfies RuleDeclarations;
