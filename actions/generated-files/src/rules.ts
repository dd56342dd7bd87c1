import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'generated-file-changed': {
    about: 'A generated file differs from what is committed.',
    severity: 'error',
    help: 'Run the command that generates it, and commit the result.',
  },
  'generated-file-new': {
    about: 'A file is generated, but is not committed.',
    severity: 'error',
    help: 'Run the command that generates it, and commit the new file.',
  },
  'generated-file-deleted': {
    about: 'A file is committed, but is no longer generated.',
    severity: 'error',
    help: 'Run the command that generates the files, and commit the deletion.',
  },
  'generated-path-empty': {
    about: 'An entry of `paths` names no file, committed or generated.',
    severity: 'error',
    help: 'Nothing can be compared there, so nobody would notice an outdated file. Correct the entry. Each one is a file, a folder or a glob, and only `**` matches inside subfolders.',
  },
} satisfies RuleDeclarations;
