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
    help: 'The run uses the nearest release that we know, and the note names it. Update Molecule Gates, or name the release to judge for with `--gitea-version`.',
  },
  'no-workflows': {
    about: 'No workflow was found where the run looked.',
    severity: 'warning',
    help: 'Nothing was checked there. Name the root of a repository, and correct `workflows-dir` or leave it out.',
  },
  'unused-waiver': {
    about: 'A `# gates-ignore:` comment waives nothing.',
    severity: 'warning',
    help: 'It gives no reason, names no rule that can be waived, or is at a line that has no such finding. Put it on the line of the finding or directly above it, with a reason, or remove it.',
  },
  'team-unknown': {
    about: 'The config names a team that does not exist.',
    severity: 'warning',
    help: 'Nobody can acknowledge or approve for that team. Correct the name, or create the team. With `--check-teams` this is an error.',
  },
  'team-unreadable': {
    about: 'The members of a team cannot be read.',
    severity: 'warning',
    help: "The verdict does not depend on that team yet, but it will once a member answers. Use a person's token that may read the team. In a job, check that the token's secret is set.",
  },
  'fork-run': {
    about: 'A run for a pull request from a fork cannot post the status.',
    severity: 'warning',
    help: 'Such a run gets a read-only token. Run the workflow on `schedule` or `workflow_dispatch` too, which judges every open pull request.',
  },
  'shared-head': {
    about: 'The status stays as it is, because a blocked pull request has the same head commit.',
    severity: 'warning',
    help: 'A status belongs to a commit, so a success would let both merge. Give the other pull request what it is waiting for, close it, or push a commit to one of the two.',
  },
  'rule-failed': {
    about: 'A rule crashed, so its result is missing.',
    severity: 'note',
    help: 'The other findings are still valid, but the run cannot pass, because a part was not checked. This is a bug in Molecule Gates. Please report it, with the message and the workflow that causes it.',
  },
} satisfies RuleDeclarations;
