import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'status-stranded': {
    about: 'A required status has no real result, and `rerun-stranded` may not re-run its run.',
    severity: 'warning',
    help: 'The finding gives the reason. Re-run the run from its page, or push a commit.',
  },
  'rerun-postponed': {
    about: 'A required status may be stranded, and the gate will look at it again next time.',
    severity: 'note',
    help: 'The status is younger than `min-age`, its workflow has a run in progress, or something changed while the gate ran.',
  },
  'rerun-unavailable': {
    about: 'This server cannot re-run a run through its API, so `rerun-stranded` only reports.',
    severity: 'note',
    help: 'Only Gitea can do that, from 1.26 on. On other servers, re-run the reported runs from their pages.',
  },
} satisfies RuleDeclarations;
