import type { Doubt } from '../../base/doubt';
import { groupBy } from '../../base/group-by';
import { listed } from '../../base/wording';
import type { PostedContext } from '../../model/workflows/contexts';
import { examplePath } from '../../model/workflows/example-paths';
import type { Job } from '../../model/workflows/workflow';
import { patternsBehind, triggersOf, type Analysis } from './analysis';
import type { Found } from './define-rule';
import { mostCombinedJobs } from './escape-search';
import { code } from './mistake';
import { openConditionOf } from './open-conditions';
import { findGap, runsForSomePull } from './ordinary-pull';
import type { Run } from './runs';
import { unreadCallsFor } from './unread-calls';

type Words = Pick<Found, 'message' | 'explanation' | 'fix' | 'job' | 'subject' | 'pattern' | 'notShown'>;

/** A note that says what could not be decided, with the doubt as data. */
export function doubtNote(doubt: Doubt, words: Words): Found {
  return { severity: 'note', ...words, ...doubt.place, subject: words.subject ?? words.pattern ?? doubt.kind, doubt };
}

/** What is open about which contexts exist. */
export function doubtsAboutContexts(analysis: Analysis): Found[] {
  return [...unreadCalls(analysis), ...runTimeNames(analysis)];
}

/** What is open about how the jobs behind the required patterns end. */
export function doubtsAboutJobs(analysis: Analysis): Found[] {
  return [
    ...analysis.runs().flatMap((run) => openJobs(run, analysis)),
    ...openReactions(analysis),
    ...reachedCaps(analysis),
  ];
}

function unreadCalls(analysis: Analysis): Found[] {
  const pairs = analysis.requirements.flatMap((each) => unreadCallsFor(each, analysis).map((call) => ({ call, each })));
  const affected = groupBy(pairs, ({ call }) => call);
  return analysis.workflows.undecided.map((call) =>
    doubtNote(
      { kind: 'unread-call', place: call.place, patterns: affected.get(call)?.map(({ each }) => each.pattern) ?? [] },
      { message: `the called workflow was not checked: ${call.reason}`, subject: call.uses },
    ),
  );
}

/** A name that is made at run time matters only where the jobs with known names leave some pull request without a status. */
function runTimeNames(analysis: Analysis): Found[] {
  return analysis.requirements.flatMap(({ pattern, posters, doubtful }) => {
    const [guess] = doubtful;
    if (!guess || isAlwaysPosted(posters, analysis)) return [];
    // If the name cannot close the gap either, the wedge is certain.
    if (posters.length > 0 && !isAlwaysPosted([...posters, ...doubtful], analysis)) return [];
    const { place, job, undecided } = guess;
    const message = `whether \`${job.key}\` posts "${pattern}" is undecided: ${undecided}`;
    return [doubtNote({ kind: 'run-time-name', place, patterns: [pattern] }, { message, job: job.key, pattern })];
  });
}

function isAlwaysPosted(posters: readonly PostedContext[], analysis: Analysis): boolean {
  const triggers = triggersOf(posters).filter((trigger) => runsForSomePull(trigger, analysis));
  return !findGap(triggers, analysis) && examplePath({ keptOut: triggers }, analysis.profile) === undefined;
}

function openJobs(run: Run, analysis: Analysis): Found[] {
  const required = run.posters.filter((poster) => analysis.requirementsOf(poster).length > 0).map(({ job }) => job);
  if (required.length === 0) return [];
  return [...new Set([...required, ...run.graph.before(...required)])].flatMap((job) => [
    ...unexpandedCalls(job, run, analysis),
    ...openCondition(job, run, analysis),
  ]);
}

function unexpandedCalls(job: Job, run: Run, analysis: Analysis): Found[] {
  if (analysis.profile.expandsCalledWorkflows) return [];
  return unfollowedCallsOf(job).map(({ key, uses }) => {
    const isLocal = uses.text.startsWith('./');
    const message = `\`${key}\` calls a workflow${isLocal ? '' : ' from elsewhere'}, whose jobs were not checked`;
    const doubt = { kind: 'unread-call', place: uses.place, patterns: patternsBehind([job], run, analysis) } as const;
    return doubtNote(doubt, { message, job: key });
  });
}

/** The job's own call, or those that the workflows behind it make. */
function unfollowedCallsOf({ key, uses, called, brokenCall }: Job): Required<Pick<Job, 'key' | 'uses'>>[] {
  if (!uses || brokenCall) return [];
  return called ? called.jobs.flatMap(unfollowedCallsOf) : [{ key, uses }];
}

function openCondition(job: Job, run: Run, analysis: Analysis): Found[] {
  const open = openConditionOf(job, run, analysis);
  if (!open) return [];
  const patterns = patternsBehind([job], run, analysis);
  return [
    doubtNote({ kind: 'run-time-condition', place: open.condition.place, patterns }, { ...open.words, job: job.key }),
  ];
}

function openReactions(analysis: Analysis): Found[] {
  return [...groupBy(analysis.escapes(), ({ unsure }) => unsure)].flatMap(([job, escapes]) => {
    if (!job) return [];
    const failing = escapes.map(({ failure }) => failure.jobs.map(({ key }) => code(key)).join(' and '));
    const message = `the files do not show whether \`${job.key}\` fails after a failure of ${listed(failing, 4, 'or')}`;
    const patterns = [...new Set(escapes.flatMap(({ failure, run }) => patternsBehind(failure.jobs, run, analysis)))];
    return [doubtNote({ kind: 'unknown-reaction', place: job.place, patterns }, { message, job: job.key })];
  });
}

function reachedCaps(analysis: Analysis): Found[] {
  return analysis.cappedSearches().map(({ run, job, among }) =>
    doubtNote(
      { kind: 'search-cap', place: (job.condition ?? job).place, patterns: patternsBehind([job], run, analysis) },
      {
        message: `the \`if\` of \`${job.key}\` depends on the results of ${among.length} jobs, so not every combination of their failures was tried`,
        explanation: `We tried the failure of one job at a time. All combinations are tried for up to ${mostCombinedJobs} jobs.`,
        fix: 'write "if: always()", and let a step of the job judge the results',
        job: job.key,
      },
    ),
  );
}
