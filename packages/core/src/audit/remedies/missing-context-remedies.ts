import { listed } from '../../base/wording';
import { isPullTrigger } from '../../model/workflows/triggers';
import type { Analysis } from '../analysis/analysis';
import { intendedContext } from '../analysis/intended-context';
import type { Proposal } from '../analysis/proposal';
import { matchesAnyJob, type Requirement } from '../analysis/requirements';
import { isPlainCheck } from './job-remedies';
import { correctPattern, stopRequiring } from './pattern-remedies';
import { addEvent, moveToPulls } from './trigger-remedies';

/** For a required pattern that no job of a pull request meets. */
export function meetPattern(requirement: Requirement, analysis: Analysis): (Proposal | undefined)[] {
  const { pattern, matcher } = requirement;
  if (matchesAnyJob(matcher)) {
    const checking = analysis.live.filter(
      ({ jobs, triggers }) => jobs.some(isPlainCheck) && !triggers.some(isPullTrigger),
    );
    const title = `run ${listed(checking.map(({ file }) => file))} on \`pull_request\` too`;
    return [{ title, safe: false, edits: checking.flatMap((workflow) => addEvent(workflow, 'pull_request')) }];
  }
  const intended = intendedContext(pattern, analysis);
  const elsewhere = intended?.certain ? undefined : analysis.contexts.find(({ context }) => matcher.matches(context));
  return elsewhere
    ? [moveToPulls(elsewhere, requirement, analysis), stopRequiring(pattern)]
    : correctPattern(pattern, intended);
}
