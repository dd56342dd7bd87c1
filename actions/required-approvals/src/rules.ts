import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'approval-missing': {
    about: 'A rule that applies to the pull request still needs an approval.',
    severity: 'error',
    help: 'Ask one of the people that the finding names to approve the pull request in a review.',
  },
  'approval-refused': {
    about: 'A reviewer has requested changes.',
    severity: 'error',
    help: 'Ask that reviewer to approve, or have the review dismissed. A push does not remove the request.',
  },
  'approval-not-counted': {
    about: 'An approval does not count.',
    severity: 'warning',
    help: "The message says why: it is the author's, it was dismissed, it is not official, or the pull request has changed since.",
  },
  'relaxing-label-ignored': {
    about: 'A label that would switch off a rule does not count.',
    severity: 'warning',
    help: 'The author added it, or nothing shows who did. Ask someone else to remove the label and add it again.',
  },
  'no-approval-rules': {
    about: 'A pull request was not judged, because its target branch has no rules for approvals.',
    severity: 'warning',
    help: 'Add the section `required-approvals` to `.gitea/gates.yaml` on that branch, if its pull requests should be judged.',
  },
} satisfies RuleDeclarations;
