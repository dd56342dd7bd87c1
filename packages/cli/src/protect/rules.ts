import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'protect-not-added': {
    about: 'A pattern is left out of the plan, because requiring it would block good pull requests.',
    severity: 'warning',
    help: 'Some pull requests, or some branches of the rule, would never get its context. Fix the cause that the finding names, merge that, and run `gates protect` again. This is an error if the job says `bp-required: yes`.',
  },
  'protect-not-removed': {
    about: 'A pattern stays in the list, although the plan would be better without it.',
    severity: 'warning',
    help: 'The finding says why it stays: the list would be empty, a job would no longer be checked, or the pull request is behind its target. Remove that cause and run `gates protect` again, or edit the list under Settings, Branches.',
  },
  'protect-would-block': {
    about: 'Switching the status checks on would block good pull requests, so nothing is changed.',
    severity: 'error',
    help: 'The rule still holds patterns from the time when its checks were on, and one of them cannot be met. `gates protect --prune` removes those that no job posts. For any other, fix the workflow first.',
  },
  'protect-pull-outdated': {
    about: 'Another open pull request does not post a pattern that the plan adds.',
    severity: 'warning',
    help: 'Its workflows are older than the change, so it cannot merge. Merge the pull request that brings the change, then update this one from its target branch.',
  },
} satisfies RuleDeclarations;
