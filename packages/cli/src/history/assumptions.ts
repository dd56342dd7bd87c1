import { groupBy, quoted, type Finding } from '@molecule/gates-core/base';
import { requiredPatterns } from '@molecule/gates-core/protection';
import type { ModelCheck } from './mismatches';
import { numbersOf, type PastPull } from './past-pull';

/** What had to be assumed for some of the pull requests, because the server keeps no history of it. */
export function assumptions(pulls: readonly PastPull[], { judged, results }: ModelCheck): Finding[] {
  const note = (subject: string, message: string, explanation: string): Finding => ({
    rule: 'history-assumed',
    severity: 'note',
    message,
    explanation,
    subject,
  });
  const upgraded = results.filter((result) => result.verdict === 'before-upgrade');
  const withoutRun = results.filter(({ verdict }) => verdict === 'no-run');
  const withoutTimeline = results.filter(({ lacksTimeline }) => lacksTimeline);
  const later = pulls.flatMap(({ pull, laterPatterns }) => laterPatterns.map((pattern) => ({ pull, pattern })));
  const unjudged = pulls.filter(
    ({ mergedAt, protection }) => mergedAt !== undefined && (!protection || requiredPatterns(protection).length === 0),
  );
  return [
    ...[...groupBy(upgraded, ({ earlier }) => earlier.title)].map(([title, alike]) =>
      note(
        title,
        `we assume that the server was upgraded to ${judged.title} after ${numbersOf(alike)}`,
        `The contexts there are those that we predict for ${title}.`,
      ),
    ),
    ...[...groupBy(later, ({ pattern }) => pattern)].map(([pattern, alike]) =>
      note(
        pattern,
        `we assume that ${quoted(pattern)} was not yet required for ${numbersOf(alike)}`,
        'The target branch gained its job only after the merge.',
      ),
    ),
    ...[...groupBy(unjudged, ({ pull }) => pull.base.ref)].map(([branch, alike]) =>
      note(
        `branch ${branch}`,
        `the merge of ${numbersOf(alike)} into ${branch} was not judged`,
        `That branch ${alike[0].protection ? 'requires no check today' : 'is gone'}. To name the checks that it required, use \`--require\`.`,
      ),
    ),
    ...(withoutTimeline.length === 0 ? [] : [withoutTimeline]).map((alike) =>
      note(
        'no timeline',
        `the timeline of ${numbersOf(alike)} cannot be read, so our prediction was checked only in part there`,
        'We assume that a change of the target or the title explains the contexts that are missing. Give a token with the scope `read:issue`.',
      ),
    ),
    ...(withoutRun.length === 0 ? [] : [withoutRun]).map((alike) =>
      note(
        'no run',
        `no run was started for ${numbersOf(alike)}, so our prediction was not checked there`,
        "We assume that a job's token pushed or opened it, or that Actions or the workflow was switched off.",
      ),
    ),
  ];
}
