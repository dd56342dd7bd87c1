import type { RuleDeclarations } from '../base/rule';

export default {
  'no-server': {
    about: 'No Gitea answers at the host of the `origin` remote, so the run is offline.',
    severity: 'note',
    help: 'The release and the required patterns then come from the flags or the config. To ask the server, name it with `--server-url` or `GITEA_HOST`.',
  },
  'unknown-gitea-version': {
    about: "The server's release is not one whose behaviour we know.",
    severity: 'note',
    help: 'The run is judged as for the nearest release that we know, and the note says which. Update Molecule Gates, or name the release to judge for with `--gitea-version`.',
  },
  'no-workflows': {
    about: 'No workflow was found where the run looked.',
    severity: 'warning',
    help: 'Nothing was checked there. Name the root of a repository, and correct `workflows-dir` or leave it out.',
  },
  'unused-waiver': {
    about: 'A `# gates-ignore:` comment waives nothing.',
    severity: 'warning',
    help: 'It gives no reason, names no rule that can be waived, or stands where there is no such finding. Put it on the line of the finding or directly above it, with a reason, or remove it.',
  },
  'rule-failed': {
    about: 'A rule crashed, so its result is missing.',
    severity: 'note',
    help: 'The other findings still hold, but the run cannot pass, because a part was not checked. This is a bug in Molecule Gates. Please report it, with the message and the workflow that causes it.',
  },
} satisfies RuleDeclarations;
