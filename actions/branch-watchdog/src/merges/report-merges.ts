import { Problems, type Finding } from '@molecule/gates-core/base';
import { getPull, listIssues, type Issue, type Pull, type Repo } from '@molecule/gates-core/gitea';
import {
  describeKeptIssue,
  findOwnIssues,
  issueMarker,
  keepAmong,
  markerStart,
  type IssueContent,
} from '@molecule/gates-core/tell';
import type { Links } from '../links';
import type { Part, Watch } from '../watch';

const issuesOpenedMeanwhile = 50;

/** One kind of merge that gets an issue. */
export interface MergeFault<Merge> {
  /** Names the marker of its issues. */
  readonly topic: string;
  finding(merge: Merge): Finding;
  issue(merge: Merge, links: Links): IssueContent;
}

/** Opens an issue for each of the merges that has never had one. */
export async function reportMerges<Merge extends { readonly pull: Pull }>(
  watch: Watch,
  fault: MergeFault<Merge>,
  found: readonly Merge[],
  problems: Problems,
): Promise<Pick<Part, 'findings' | 'lines'>> {
  const { repo, dryRun } = watch;
  const { topic } = fault;
  const reports = found.length > 0 ? await findReports(repo, topic, found) : [];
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
    findings.push(fault.finding({ ...merge, pull }));
    const content = fault.issue({ ...merge, pull }, await watch.links());
    const kept = await problems.unlessUnchecked(keepAmong([], repo, marker, content, dryRun));
    if (kept) lines.push(...describeKeptIssue(kept, dryRun));
  }
  return { findings, lines };
}

/** Open or closed. Issues and pull requests share their numbers, so no issue older than a pull request need be read. */
async function findReports(repo: Repo, topic: string, merges: readonly { readonly pull: Pull }[]): Promise<Issue[]> {
  const [newest] = await listIssues(repo, 'all', 1);
  if (!newest) return [];
  const since = newest.number - Math.min(...merges.map(({ pull }) => pull.number));
  return findOwnIssues(repo, 'all', markerStart(topic), Math.max(0, since) + issuesOpenedMeanwhile);
}
