import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'update-unknown-version': {
    about: 'A pin names a commit that is not a release, and no comment gives its version.',
    severity: 'warning',
    help: 'Its major version is not known, so it is not moved. Write the version after the commit, as in `# v1.0.0`, and run `gates update` again.',
  },
  'update-new-major': {
    about: 'An action has a new major version.',
    severity: 'note',
    help: "`gates update` stays within a major version, because a new one may need changes to the workflow. Read the action's README, and change the pin by hand.",
  },
} satisfies RuleDeclarations;
