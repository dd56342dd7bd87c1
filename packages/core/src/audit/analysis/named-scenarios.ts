import { patternsBehind, type Analysis } from './analysis';
import type { Found } from './define-rule';
import { doubtNote } from './doubts';
import type { GuardedFile } from './guarded-jobs';
import { partsOf } from './workflow-size';

/** The whole workflow is played again for each name, so a larger one has time for fewer. */
const mostPartsPlayed = 20_000;
const fewestNames = 10;

/** What `judge` finds for each author or label that the conditions of a file name, and a note if some are not tried. */
export function forEachName(
  names: readonly string[],
  what: 'authors' | 'labels',
  { graph, jobs, runs }: GuardedFile,
  analysis: Analysis,
  judge: (name: string) => Found[],
): Found[] {
  const most = Math.max(fewestNames, Math.floor(mostPartsPlayed / partsOf(graph.workflow)));
  const found = names.slice(0, most).flatMap(judge);
  if (names.length <= most) return found;
  const patterns = [...new Set(runs.flatMap((run) => patternsBehind(jobs, run, analysis)))];
  const words = {
    message: `the conditions of this workflow name ${names.length} ${what}, and only the first ${most} were tried`,
    fix: `name fewer ${what}, or split the workflow`,
    subject: what,
  };
  return [...found, doubtNote({ kind: 'search-cap', place: graph.workflow.place, patterns }, words)];
}
