import { groupBy } from '../../base/group-by';
import { functionsIn, referencesIn } from '../../model/expressions/inspect';
import type { Job } from '../../model/workflows/workflow';
import { isRequired, type Analysis, type CappedSearch, type Escape } from './analysis';
import type { Run } from './runs';
import type { Failure } from './simulate-run';

/** Up to this many jobs, every combination of their failures is tried. */
export const mostCombinedJobs = 8;
/** Up to this many, every pair is. */
const mostPairedJobs = 32;

interface Search {
  readonly escapes: readonly Escape[];
  readonly capped: readonly CappedSearch[];
}

export function findEscapes(analysis: Analysis): Search {
  const searches = [...groupBy(analysis.runs(), ({ graph }) => graph).values()].map((runs) => searchIn(runs, analysis));
  return { escapes: searches.flatMap(({ escapes }) => escapes), capped: searches.flatMap(({ capped }) => capped) };
}

/** `runs` are all those of one workflow file. */
function searchIn(runs: readonly [Run, ...Run[]], analysis: Analysis): Search {
  const [run] = runs;
  const { graph } = run;
  const required = new Set(graph.workflow.jobs.filter((job) => isRequired(job, analysis)));
  const needed = graph.before(...required);
  const guarded = graph.order.filter((job) => needed.has(job) || required.has(job));
  const singles = guarded.flatMap((job) => {
    const legs = job.legs.length > 1 ? job.legs : [];
    return firstEscape(
      [undefined, ...legs].map((leg) => ({ jobs: [job], leg })),
      runs,
      analysis,
    );
  });
  const weighers = guarded.filter(weighsResults);
  const [weigher] = weighers;
  if (!weigher || singles.some(({ unsure }) => !unsure)) return { escapes: singles, capped: [] };

  const weighed = graph.before(...weighers);
  const pool = guarded.filter((job) => !required.has(job) && weighed.has(job));
  const combined = firstEscape(combinations(pool, weighers), runs, analysis);
  const isCertain = combined.some(({ unsure }) => !unsure);
  return {
    escapes: isCertain || singles.length === 0 ? [...singles, ...combined] : singles,
    capped: !isCertain && pool.length > mostCombinedJobs ? [{ run, job: weigher, among: pool }] : [],
  };
}

/** The first that surely gets through, else the first that may. */
function firstEscape(failures: readonly Failure[], runs: readonly Run[], analysis: Analysis): Escape[] {
  let possible: Escape | undefined;
  for (const failure of failures) {
    const escape = analysis.escapeOf(failure, runs);
    if (escape && !escape.unsure) return [escape];
    possible ??= escape;
  }
  return possible ? [possible] : [];
}

/** Only an `if` that reads results can let two failures through where it stops each alone. */
function weighsResults({ condition }: Job): boolean {
  const text = condition?.text ?? '';
  return referencesIn(text).some((path) => path.endsWith('.result')) || functionsIn(text).includes('failure');
}

/** The smallest first. Where there are too many, the jobs that an `if` names are tried before the others. */
function combinations(pool: readonly Job[], weighers: readonly Job[]): Failure[] {
  const read = new Set(weighers.flatMap(({ condition }) => referencesIn(condition?.text ?? '')));
  const isNamed = ({ key }: Job): boolean => read.has(`needs.${key.toLowerCase()}.result`);
  const isCapped = pool.length > mostCombinedJobs;
  const jobs = isCapped ? [...new Set([...pool.filter(isNamed), ...pool])] : pool;
  const subsets = jobs
    .slice(0, mostCombinedJobs)
    .reduce<Job[][]>((found, job) => [...found, ...found.map((subset) => [...subset, job])], [[]]);
  const furtherPairs = jobs
    .slice(0, mostPairedJobs)
    .flatMap((job, index) => (index < mostCombinedJobs ? [] : jobs.slice(0, index).map((other) => [other, job])));
  return [...subsets, ...furtherPairs, ...(isCapped ? [pool.filter(isNamed), pool] : [])]
    .filter(({ length }) => length > 1)
    .sort((a, b) => a.length - b.length)
    .map((subset) => ({ jobs: subset }));
}
