import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'invalid-config': {
    about: 'The change makes `.gitea/gates.yaml` unreadable.',
    severity: 'error',
    help: 'Once merged, it would fail every later pull request, even the one that repairs it. Correct the line that the finding names.',
  },
  'no-rules-yet': {
    about: 'The target branch has no rules, so nothing was scanned.',
    severity: 'warning',
    help: 'A change is judged by the rules of its target branch. The rules that this change adds take effect once it is merged.',
  },
  'no-change': {
    about: 'The target branch already contains this commit, so there is no change to scan.',
    severity: 'warning',
    help: 'Name the start of the change with `base`, or set `scope` to `all`.',
  },
  'nothing-scanned': {
    about: 'No rule applies to any tracked text file.',
    severity: 'error',
    help: 'Correct `include` and `exclude`, and make sure that the files are tracked.',
  },
  'idle-rule': {
    about: 'One of your rules applies to no file.',
    severity: 'warning',
    help: 'It can never find anything. Correct its `include` and `exclude`, or remove it.',
  },
  'rule-cannot-match': {
    about: 'An expression of one of your rules cannot match what it was written for.',
    severity: 'warning',
    help: 'Files are matched one line at a time, so `\\n` matches nothing. In the middle of an expression, `\\b` knows only the letters of ASCII: write `[^\\pL\\pN_]` there.',
  },
  'unused-exemption': {
    about: 'An exemption names a file in which its rule finds nothing.',
    severity: 'warning',
    help: 'It could hide a later match that nobody has reviewed. Remove the exemption, or correct its `file`.',
  },
} satisfies RuleDeclarations;
