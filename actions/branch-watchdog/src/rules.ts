import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'red-branch': {
    about: 'A check is red on the newest commit of the watched branch.',
    severity: 'warning',
    help: 'Fix the cause, or run the job again. The gate keeps an issue open until the branch is green.',
  },
  'merged-over-checks': {
    about: 'A pull request was merged while a required check had not passed.',
    severity: 'warning',
    help: 'Review the change, then close its issue. The server keeps no history of protection rules, so the check may have become required after the merge.',
  },
  'merged-without-approvals': {
    about: 'A pull request was merged without the approvals that a rule of `required-approvals` asked for.',
    severity: 'warning',
    help: 'Have the change reviewed now, then close its issue. The server keeps no history of teams, so a reviewer may have left a team after the merge.',
  },
  'assignee-refused': {
    about: 'A new issue could not be assigned to a user in `assignees`.',
    severity: 'warning',
    help: 'Name users who may write to the repository. A team cannot be an assignee. The issue is still opened.',
  },
  'label-not-found': {
    about: 'A label in `labels` was not found in the repository or its organisation.',
    severity: 'warning',
    help: 'Create the label, or correct its name. The issue is still opened.',
  },
} satisfies RuleDeclarations;
