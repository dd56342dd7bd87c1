import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'check-failed': {
    about: 'A required check failed or was cancelled.',
    severity: 'error',
    help: 'Fix the failure and push, or run the job again.',
  },
  'check-never-posted': {
    about: 'A required check will never be posted on this pull request.',
    severity: 'error',
    help: 'Waiting does not help. The finding names the cause, such as a filter or a renamed job, and what to change.',
  },
  'check-never-finishes': {
    about: 'A required check will stay pending.',
    severity: 'error',
    help: 'Waiting does not help. The finding names what holds the job back, and what to change.',
  },
  'check-pending': {
    about: 'A required check has not finished.',
    severity: 'warning',
    help: 'Wait for it. The finding says what the job is waiting for.',
  },
  'check-to-come': {
    about: 'A required check has not been posted yet, but still can be.',
    severity: 'warning',
    help: 'The finding says what has to happen first.',
  },
  'check-skipped': {
    about: 'A required check passes, but it was only skipped.',
    severity: 'warning',
    help: 'Gitea counts a skipped job as passed, although it checked nothing. Make sure that the skip is meant before you merge.',
  },
  'check-dropped': {
    about: 'A required pattern does not compile, so Gitea drops it.',
    severity: 'warning',
    help: 'It requires nothing. If no pattern is left, some releases block every merge. Correct the pattern as the finding shows.',
  },
  'check-overlooked': {
    about: 'A check that has not passed may not stop the merge.',
    severity: 'warning',
    help: 'This release judges a pattern by its first match alone. Require each context by its own name.',
  },
  'failure-not-required': {
    about: 'A check failed, but no pattern requires it.',
    severity: 'note',
    help: 'It does not stop the merge. If it should, add its context to the required patterns.',
  },
  'pull-not-mergeable': {
    about: 'Something other than its checks keeps the pull request from merging.',
    severity: 'warning',
    help: 'It has a conflict, is a draft, or is closed or already merged. Resolve the conflict, mark it as ready, or open it again.',
  },
} satisfies RuleDeclarations;
