import { groupBy, uniqueBy } from '@molecule/gates-core/base';
import { resultOf, type Pull, type Repo, type Status } from '@molecule/gates-core/gitea';
import { defaultTypes, isPostedAs } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { compilePattern, decideMerge, judgeState, requiredPatterns } from '@molecule/gates-core/protection';
import { isShared, type PastPull } from './past-pull';

export type Ending = 'passed' | 'failed' | 'skipped' | 'cancelled';

/** What became of one required check. */
export interface CheckTally {
  /** The context, or the pattern where nothing matched it. */
  readonly check: string;
  readonly pattern: string;
  /** How each of its runs ended, oldest first. */
  readonly endings: readonly Ending[];
  /** One entry for each commit on which it failed and then passed. */
  readonly recoveries: readonly Recovery[];
  /** The median of the runs that passed. */
  readonly usualSeconds?: number;
}

interface Recovery {
  readonly pull: Pull;
  /** The check also judges the title, the labels or the reviews, so that one commit can rightly get both results. */
  readonly isMeant: boolean;
}

/** The statuses of one required context on one commit. */
interface Series {
  readonly check: string;
  readonly pattern: string;
  readonly sha: string;
  readonly past: PastPull;
  readonly rows: readonly Status[];
}

export function tallyChecks(pulls: readonly PastPull[], repo: Repo, profile: Profile): CheckTally[] {
  const all = uniqueBy(
    pulls.flatMap((past) => seriesOf(past, profile)),
    ({ sha, check }) => `${sha} ${check}`,
  );
  const tallies = [...groupBy(all, ({ check }) => check)].map(([check, series]): CheckTally => {
    const runs = series.flatMap(({ rows }) => runsIn(rows, profile)).sort((a, b) => a.endedAt - b.endedAt);
    const recovered = series.filter((each) => hasRecovered(each, profile));
    return {
      check,
      pattern: series[0].pattern,
      endings: runs.map(({ ending }) => ending),
      recoveries: recovered.map((each) => ({ pull: each.past.pull, isMeant: judgesMoreThanCommit(each, repo) })),
      usualSeconds: median(runs.flatMap(({ ending, seconds }) => (ending === 'passed' ? (seconds ?? []) : []))),
    };
  });
  const patterns = new Set(pulls.flatMap(({ protection }) => (protection ? requiredPatterns(protection) : [])));
  const unmatched = [...patterns].filter((pattern) => {
    const matcher = compilePattern(pattern, profile);
    return 'invalid' in matcher || !tallies.some(({ check }) => matcher.matches(check));
  });
  return [...tallies, ...unmatched.map((pattern) => ({ check: pattern, pattern, endings: [], recoveries: [] }))].sort(
    (a, b) => a.check.localeCompare(b.check, 'en'),
  );
}

export function countOf(ending: Ending, { endings }: CheckTally): number {
  return endings.filter((each) => each === ending).length;
}

function seriesOf(past: PastPull, profile: Profile): Series[] {
  const { protection } = past;
  if (!protection) return [];
  return [...past.commits].flatMap(([sha, statuses]) => {
    const byContext = groupBy(statuses, ({ context }) => context);
    return decideMerge(protection, statuses, profile).patterns.flatMap(({ pattern, matches }) =>
      matches.map(({ context: check }) => ({ check, pattern, sha, past, rows: byContext.get(check) ?? [] })),
    );
  });
}

function runsIn(rows: readonly Status[], profile: Profile): { ending: Ending; endedAt: number; seconds?: number }[] {
  return rows.flatMap((row, index) => {
    const [ending, before] = [endingOf(row, profile), rows[index - 1]];
    const isRepeat = before && endingOf(before, profile) === ending && before.targetUrl === row.targetUrl;
    if (ending === undefined || isRepeat) return [];
    const endedAt = Date.parse(row.createdAt);
    const waited = before?.state === 'pending' ? (endedAt - Date.parse(before.createdAt)) / 1000 : undefined;
    return { ending, endedAt, seconds: secondsIn(row.description) ?? waited };
  });
}

function endingOf(status: Status, profile: Profile): Ending | undefined {
  const [result, state] = [resultOf(status), judgeState(status.state, profile)];
  if (result === 'skipped' || result === 'cancelled') return result;
  return state === 'pending' ? undefined : state;
}

function hasRecovered({ check, rows, past }: Series, profile: Profile): boolean {
  if (isShared(check, past.posters)) return false;
  const endings = rows.map((row) => endingOf(row, profile));
  return endings.includes('failed') && endings.lastIndexOf('passed') > endings.indexOf('failed');
}

function judgesMoreThanCommit({ check, rows, past }: Series, repo: Repo): boolean {
  const triggers = past.posters.filter((posted) => isPostedAs(posted, check)).map(({ trigger }) => trigger);
  // A gate such as the checklist posts again after a comment, and links to the pull request.
  if (triggers.length === 0) return rows.some(({ targetUrl }) => targetUrl.includes(`/${repo.fullName}/pulls/`));
  return triggers.some(
    ({ event, filters }) =>
      event.startsWith('pull_request_review') ||
      filters.some(({ key, values }) => key === 'types' && values.some((type) => !defaultTypes.includes(type))),
  );
}

/** The time that the job itself took, as the server writes it: `Successful in 1m30s`. */
function secondsIn(description: string): number | undefined {
  const found = /^Successful in (?:(\d+)h)?(?:(\d+)m)?(\d+)s$/.exec(description);
  if (!found) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0] = found;
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) / 2)];
}
