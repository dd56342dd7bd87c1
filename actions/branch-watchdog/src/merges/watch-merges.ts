import { Problems, type Finding } from '@molecule/gates-core/base';
import {
  getPull,
  listIssues,
  listMergedPulls,
  listStatusHistory,
  readMerge,
  type Issue,
  type Pull,
  type Repo,
} from '@molecule/gates-core/gitea';
import { requiredPatterns, unmetAtMerge, type Protection } from '@molecule/gates-core/protection';
import { describeKeptIssue, findOwnIssues, issueMarker, keepAmong, markerStart } from '@molecule/gates-core/tell';
import { emptyPart, type Part, type Watch } from '../watch';
import { mergeFinding, mergeIssue, type MergeOverChecks } from './tell';

const topic = 'merged-over-checks';
const issuesOpenedMeanwhile = 50;

/** Opens an issue for each recent merge over unmet checks that has never had one. */
export async function watchMerges(watch: Watch, protection: Protection, most: number): Promise<Part> {
  const { repo, branch, dryRun } = watch;
  if (requiredPatterns(protection).length === 0) {
    return { ...emptyPart, lines: [`${branch} requires no checks, so no merge can have gone over one.`] };
  }
  // A pull request that is updated between two pages makes another come twice.
  const pulls = [...new Map((await listMergedPulls(repo, branch, most)).map((pull) => [pull.number, pull])).values()];
  const problems = new Problems();
  const replays = await Promise.all(pulls.map((pull) => problems.unlessUnchecked(replay(pull, protection, watch))));
  const found = replays.flatMap((merge) => (merge?.unmet.length ? merge : [])).reverse();
  const reports = found.length > 0 ? await findReports(repo, found) : [];

  const findings: Finding[] = [];
  const lines: string[] = [];
  for (const merge of found) {
    const { number } = merge.pull;
    const marker = issueMarker(topic, String(number));
    const [report] = reports.filter(({ body }) => body.trimStart().startsWith(marker));
    if (report) {
      lines.push(`The merge of #${number} was reported in issue #${report.number}.`);
      continue;
    }
    // From 1.23 the list of pull requests does not say who merged them.
    const pull = merge.pull.merged_by ? merge.pull : await problems.unlessUnchecked(getPull(repo, number));
    if (!pull) continue;
    findings.push(mergeFinding({ ...merge, pull }));
    const content = mergeIssue({ ...merge, pull }, await watch.links());
    const kept = await problems.unlessUnchecked(keepAmong([], repo, marker, content, dryRun));
    if (kept) lines.push(...describeKeptIssue(kept, dryRun));
  }
  return {
    findings,
    lines,
    checked: { merges: replays.filter(Boolean).length },
    unverified: problems.reasons,
    details: { mergedOverChecks: found.map(({ pull }) => pull.number) },
  };
}

async function replay(pull: Pull, protection: Protection, { repo, profile }: Watch): Promise<MergeOverChecks> {
  const { mergedAt, head } = await readMerge(repo, pull);
  const unmet = unmetAtMerge(await listStatusHistory(repo, head), mergedAt, protection, profile);
  return { pull, mergedAt, head, unmet };
}

/** Open or closed. Issues and pull requests share their numbers, so no issue older than a pull request need be read. */
async function findReports(repo: Repo, merges: readonly MergeOverChecks[]): Promise<Issue[]> {
  const [newest] = await listIssues(repo, 'all', 1);
  if (!newest) return [];
  const since = newest.number - Math.min(...merges.map(({ pull }) => pull.number));
  return findOwnIssues(repo, 'all', markerStart(topic), Math.max(0, since) + issuesOpenedMeanwhile);
}
