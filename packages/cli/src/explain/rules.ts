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
    help: 'Waiting does not help. The finding names what blocks the job, and what to change.',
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
    help: 'The server counts a skipped job as passed, although it checked nothing. Before you merge, make sure that the job should be skipped.',
  },
  'check-dropped': {
    about: 'A required pattern does not compile, so the server drops it.',
    severity: 'warning',
    help: 'It requires nothing. If no pattern is left, some releases block every merge. Correct the pattern as the finding shows.',
  },
  'check-overlooked': {
    about: 'A check that has not passed may not stop the merge.',
    severity: 'warning',
    help: 'This release checks only the first context that matches a pattern. Require each context by its own name.',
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
  'approvals-missing': {
    about: 'The pull request has fewer approvals than the branch requires.',
    severity: 'warning',
    help: "Ask for an approval. One that was dismissed does not count, and the branch's rule can leave out old ones and some users.",
  },
  'changes-requested': {
    about: 'A reviewer has requested changes.',
    severity: 'warning',
    help: 'Make the changes and ask for an approval, or have an administrator dismiss the review.',
  },
  'review-requested': {
    about: 'A review was requested, and has not been given.',
    severity: 'warning',
    help: 'Get that review, or remove the request.',
  },
  'branch-outdated': {
    about: 'The target has commits that the pull request lacks.',
    severity: 'warning',
    help: 'Merge the target into the branch, or rebase it.',
  },
  'protected-file-changed': {
    about: "The pull request changes a file that the branch's rule protects.",
    severity: 'warning',
    help: 'Take that change out, or have an administrator force the merge.',
  },
  'dependency-open': {
    about: 'The pull request depends on an issue or a pull request that is still open.',
    severity: 'warning',
    help: 'Close what it depends on, or remove the dependency.',
  },
  'scoped-check-open': {
    about: 'A scoped workflow has not passed, and may be required.',
    severity: 'warning',
    help: "An owner or the server can require a scoped workflow, and the API does not show that. The pull request's page marks the required checks.",
  },
  'merge-not-allowed': {
    about: "The token's user may not merge into the target branch.",
    severity: 'note',
    help: 'Ask someone who may. The rest of the answer is true for them too.',
  },
} satisfies RuleDeclarations;
