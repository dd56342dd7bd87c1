import { doubtsAboutScripts } from '../analysis/blocking-scripts';
import { defineRule, lineOf, toldOnce } from '../analysis/define-rule';
import { doubtsAboutContexts, doubtsAboutJobs } from '../analysis/doubts';

/** What the files cannot tell is said, so that it is never a silent pass. */
export const undecided = defineRule({
  id: 'undecided',
  about: 'Something that the verdict depends on could not be decided.',
  severity: 'note',
  onlyAdvises: true,
  check: (analysis) =>
    toldOnce(
      [...doubtsAboutContexts(analysis), ...doubtsAboutJobs(analysis), ...doubtsAboutScripts(analysis)],
      (note) => `${lineOf(note)} ${note.job} ${note.subject}`,
    ),
});

/** The part that concerns which contexts exist, for the gates that do not follow the jobs. */
export const undecidedContexts = defineRule({
  ...undecided,
  check: doubtsAboutContexts,
});
