import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'merged-over-failure': {
    about: 'A pull request was merged while a required check, or a job that it needs, was red.',
    severity: 'error',
    help: 'Someone forced the merge, or it went through a hole. Review the change, and run `gates audit` to find the hole.',
  },
  'merged-unchecked': {
    about: 'A pull request was merged while a required check was skipped after a failure, unfinished or never posted.',
    severity: 'error',
    help: 'That check did not test the change. Review the change, and run `gates audit` to find the hole.',
  },
  'model-mismatch': {
    about: 'The server posted contexts that differ from those that we predict from the workflows of that commit.',
    severity: 'warning',
    help: 'Our other findings can be wrong for this server. Correct `--gitea-version` if you gave it. Otherwise please send us the case that the finding prints. It contains none of your names.',
  },
  'check-flaky': {
    about: 'A required check failed and then passed on the same commit.',
    severity: 'warning',
    help: 'Its result depends on something other than the code, so people learn to run it again until it passes. Find the cause in the log of the failed run.',
  },
  'check-always-skipped': {
    about: 'A required check was skipped every time.',
    severity: 'warning',
    help: 'A skipped check passes, so this one has stopped nothing. Look at its `if`, its `needs` and the filters of its workflow.',
  },
  'history-assumed': {
    about: 'The server keeps no history of a setting, so the report had to assume it.',
    severity: 'note',
    help: "The server shows only today's protection, today's release and today's settings of Actions. The note says what was assumed, and for which pull requests.",
  },
} satisfies RuleDeclarations;
