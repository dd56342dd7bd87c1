import { mightMatch } from '../../model/workflows/contexts';
import type { Undecided } from '../../model/workflows/workflow';
import type { Analysis } from './analysis';
import type { Requirement } from './requirements';

/** The calls that could not be looked up, and whose jobs may post a context that this pattern matches. */
export function unreadCallsFor(requirement: Requirement, analysis: Analysis): Undecided[] {
  const { matcher, posters } = requirement;
  return analysis.workflows.undecided.filter(({ file }) => {
    const ofCaller = analysis.runs().flatMap((run) => run.posters.filter(({ workflow }) => workflow.file === file));
    // If the call fails, the server ignores the whole calling file.
    if (ofCaller.some((poster) => posters.includes(poster))) return true;
    if (matcher.literal !== undefined && posters.length > 0) return false;
    // A called job posts under its own workflow's name, so only the event at the end is known.
    return ofCaller.some((poster) =>
      mightMatch(matcher, { ...poster, certain: { start: '', end: ` (${poster.event})` } }),
    );
  });
}
