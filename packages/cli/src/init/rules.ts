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
    help: 'Before you require the patterns, make sure that `gates publish` has put the actions on your server, or name their place with `--actions-org` and `--actions-url`.',
  },
  'init-pull-blocked': {
    about: 'A required pattern would block the pull request that adds the gates.',
    severity: 'warning',
    help: 'If no job posts the pattern any more, open the pull request and run `gates protect --prune --pull N`. Otherwise repair the workflow of that job first: `gates audit` says how.',
  },
  'init-template-kept': {
    about: "The repository has a pull request template, so the checklist's is not written.",
    severity: 'note',
    help: 'Run `gates sop-checklist-gate --print-template`, and add the sections that your template lacks.',
  },
  'init-below-root': {
    about: 'The folder is not the root of its repository.',
    severity: 'warning',
    help: 'The server reads no workflow below the root. Run `gates init` in the root.',
  },
  'init-actions-off': {
    about: 'Actions is switched off in the repository.',
    severity: 'warning',
    help: 'No workflow runs, so a required pattern would block every pull request. Enable Actions in the settings of the repository first.',
  },
} satisfies RuleDeclarations;
