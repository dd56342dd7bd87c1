import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'upgrade-mends': {
    about: 'The upgrade of Gitea fixes a wedge or a hole.',
    severity: 'note',
    help: 'The fault exists on the present release, and not on the one that you plan to move to. Nothing needs to be done for the upgrade.',
  },
  'upgrade-revives-workflow': {
    about: 'A workflow that Gitea ignores today starts to run after the upgrade.',
    severity: 'warning',
    help: 'Make sure that it should run, or delete it before you upgrade.',
  },
  'upgrade-narrows-token': {
    about: 'After the upgrade, the `permissions:` of a job are no longer enough for one of our actions.',
    severity: 'warning',
    help: 'Up to Gitea 1.25 `permissions:` is ignored. From 1.26 the token gets only the scopes that it lists. Add the scopes before you upgrade.',
  },
  'upgrade-changes-context': {
    about: 'A job posts other contexts after the upgrade.',
    severity: 'note',
    help: 'A context is added, dropped or renamed. If a pattern or another system waits for the old name, change it when you upgrade.',
  },
} satisfies RuleDeclarations;
