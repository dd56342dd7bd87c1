import { quoted } from '../../base/wording';
import { patternOf, type PostedContext } from '../../model/workflows/contexts';
import { isPathFilter } from '../../model/workflows/filters';
import type { Job } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import type { Intended } from '../analysis/intended-context';
import type { Proposal } from '../analysis/proposal';
import type { Run } from '../analysis/runs';
import { ships } from '../known/shipping-jobs';
import { namedPatterns } from './titles';

export function patternsOf(posters: readonly PostedContext[]): string[] {
  return [...new Set(posters.map(patternOf))];
}

export function requireToo(posters: readonly PostedContext[]): Proposal {
  const add = patternsOf(posters);
  return { title: `require ${namedPatterns(add)} too`, safe: true, add };
}

/** Requires the jobs whose failure is lost. */
export function requireJobs(jobs: readonly Job[], run: Run, analysis: Analysis): Proposal | undefined {
  const posted = analysis.runs().filter(({ graph }) => graph === run.graph);
  const { posters } = posted.find(({ trigger }) => trigger.event === 'pull_request') ?? run;
  return requireToo(
    posters.filter((poster) => jobs.includes(poster.job) && analysis.requirementsOf(poster).length === 0),
  );
}

function requireInstead(pattern: string, posters: readonly PostedContext[], safe: boolean): Proposal {
  const add = patternsOf(posters);
  return { title: `require ${namedPatterns(add)} instead`, safe, add, remove: [pattern] };
}

export function stopRequiring(...patterns: readonly string[]): Proposal {
  return { title: `stop requiring ${namedPatterns(patterns)}`, safe: false, remove: patterns };
}

/** `*` asks every status that is posted to pass, and waits for none that is not. */
export function requireWhatRuns(pattern: string): Proposal | undefined {
  if (pattern === '*') return undefined;
  return { title: `require "*" in place of ${quoted(pattern)}`, safe: false, add: ['*'], remove: [pattern] };
}

/** For a pattern that matches nothing. To drop it comes up only where no job is known to be meant. */
export function correctPattern(pattern: string, intended: Intended | undefined): (Proposal | undefined)[] {
  if (!intended) return [stopRequiring(pattern)];
  const corrected = requireInstead(pattern, intended.posters, intended.certain);
  return intended.certain ? [corrected] : [corrected, stopRequiring(pattern)];
}

/** The wildcard stays, so that it still covers the jobs that are added later. */
export function requireEach(pattern: string, posters: readonly PostedContext[]): Proposal {
  const add = patternsOf(posters.filter(isOnEveryPull));
  return { title: `require ${namedPatterns(add)} beside ${quoted(pattern)}`, safe: true, add };
}

/** For a branch that requires nothing: the jobs that are marked for it, or else every check of a pull request. */
export function requireChecks(analysis: Analysis): Proposal | undefined {
  const checks = analysis
    .runs()
    .flatMap((run) => run.posters.filter(({ job }) => !run.fates().get(job)?.switchedOffBy))
    .filter((poster) => isOnEveryPull(poster) && !poster.caller && !poster.undecided);
  const marked = checks.filter(({ job }) => job.directive?.kind === 'required');
  const unmarked = checks.filter(
    ({ job, trigger }) => trigger.event === 'pull_request' && !job.directive && !ships(job),
  );
  const add = patternsOf(marked.length > 0 ? marked : unmarked);
  return { title: `switch status checks on, and require ${namedPatterns(add)}`, safe: false, add };
}

function isOnEveryPull({ trigger }: PostedContext): boolean {
  return trigger.event !== 'push' && !trigger.filters.some(isPathFilter);
}
