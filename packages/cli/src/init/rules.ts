import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'init-left-out': {
    about: 'An action is left out, because one of your workflows seems to do its work.',
    severity: 'note',
    help: 'To use the action instead, delete that workflow and run `gates init` again.',
  },
  'init-not-pinned': {
    about: 'No published version of an action was found, so the workflow names `v1`.',
    severity: 'warning',
    help: 'Before you require the patterns, make sure that `gates publish` has put the actions on your server, or name their place with `--org` and `--actions-url`.',
  },
  'init-below-root': {
    about: 'The folder is not the root of its repository.',
    severity: 'warning',
    help: 'Gitea reads no workflow below the root. Run `gates init` in the root.',
  },
  'init-actions-off': {
    about: 'Actions is switched off in the repository.',
    severity: 'warning',
    help: 'No workflow runs, so a required pattern would block every pull request. Enable Actions in the settings of the repository first.',
  },
} satisfies RuleDeclarations;
