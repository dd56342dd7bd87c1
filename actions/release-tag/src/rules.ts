import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'release-label-near-miss': {
    about: 'A merged pull request has a label that looks like `release:major` or `release:minor`, but is neither.',
    severity: 'warning',
    help: 'The label did not count. Rename it, so that it counts the next time. If this version is too small, tag the right one by hand.',
  },
  'release-check-failed': {
    about: 'A check failed on the commit that is to be released.',
    severity: 'warning',
    help: 'With `require-green` this is an error, and no tag is made. Fix the check or run it again, then run the release again.',
  },
  'release-unchecked': {
    about: 'Nothing shows that the checks passed on the commit that is released.',
    severity: 'warning',
    help: 'The commit has no checks, or they could not be read. Run your tests on pushes to the branch too, so that `require-green` has something to wait for.',
  },
} satisfies RuleDeclarations;
