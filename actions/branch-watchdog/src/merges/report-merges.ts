import { Problems, type Finding } from '@molecule/gates-core/base';
import { editIssueUnlessDone, getPull, listIssues, type Issue, type Pull, type Repo } from '@molecule/gates-core/gitea';
import {
  describeKeptIssue,
  findOwnIssues,
  isMarked,
  issueMarker,
  issuesOffText,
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
  const findAll = (): Promise<Issue[]> => findReports(repo, topic, found);
  // A merge is named even if the issues cannot be read.
  let reports = found.length > 0 ? await problems.unlessUnchecked(watch.unlessIssuesOff(findAll)) : [];
  const findings: Finding[] = [];
  const lines = reports === 'off' ? [issuesOffText] : [];
  for (const merge of found) {
    const { number } = merge.pull;
    const marker = issueMarker(topic, String(number));
    const own = (): Issue[] => (Array.isArray(reports) ? reports.filter(({ body }) => isMarked(body, marker)) : []);
    const [report] = own();
    if (report) {
      lines.push(`The merge of #${number} was reported in issue #${report.number}.`);
      if (!dryRun) await problems.unlessUnchecked(closeDoubles(repo, own()));
      continue;
    }
    // From 1.23 the list of pull requests does not say who merged them.
    const pull = merge.pull.merged_by ? merge.pull : await problems.unlessUnchecked(getPull(repo, number));
    if (!pull) continue;
    findings.push(fault.finding({ ...merge, pull }));
    if (!Array.isArray(reports)) continue;
    const content = fault.issue({ ...merge, pull }, await watch.links());
    // Each look also shows which of the later merges another run has reported meanwhile.
    const find = async (): Promise<Issue[]> => {
      reports = await findAll();
      return own();
    };
    const kept = await problems.unlessUnchecked(watch.opener.open({ marker, content, find }));
    if (kept) lines.push(...describeKeptIssue(kept, dryRun));
  }
  return { findings, lines };
}

/** A run that was stopped can leave a second issue. If a person has closed either one, the other stays. */
async function closeDoubles(repo: Repo, reports: readonly Issue[]): Promise<void> {
  const [, ...doubles] = reports.filter(({ state }) => state === 'open');
  for (const { number } of doubles) await editIssueUnlessDone(repo, number, { state: 'closed' });
}

/** Open or closed. Issues and pull requests share their numbers, so no issue older than a pull request need be read. */
async function findReports(repo: Repo, topic: string, merges: readonly { readonly pull: Pull }[]): Promise<Issue[]> {
  const [newest] = await listIssues(repo, 'all', 1);
  if (!newest) return [];
  const since = newest.number - Math.min(...merges.map(({ pull }) => pull.number));
  return findOwnIssues(repo, 'all', markerStart(topic), Math.max(0, since) + issuesOpenedMeanwhile);
}
