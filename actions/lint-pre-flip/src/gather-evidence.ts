import { once } from '@molecule/gates-core/base';
import type { Clock } from '@molecule/gates-core/gate';
import { isFromFork, type Repo } from '@molecule/gates-core/gitea';
import type { RunningJob, Subject } from '@molecule/gates-core/subject';
import type { Flip, Site } from './flips/flip';
import {
  isConclusive,
  isProvenOnHead,
  isUnderWay,
  weigh,
  type Evidence,
  type HeadEvidence,
  type PastEvidence,
} from './proof';
import { branchCommits, headStatuses, mergedHeads } from './runs/history';
import { RunReader } from './runs/run-reader';
import { siteAtHead } from './runs/sites';

export interface Search {
  readonly commits: number;
  readonly markers: readonly string[];
  readonly waitSeconds: number;
}

const pollMilliseconds = 2000;

/** The runs that speak for or against each flip. Older runs are read only for a flip that the head does not prove. */
export async function gatherEvidence(
  flips: readonly Flip[],
  subject: Subject,
  repo: Repo,
  search: Search,
  clock: Clock,
): Promise<Evidence[]> {
  const deadline = clock.now().getTime() + search.waitSeconds * 1000;
  const [change, branch] = await Promise.all([subject.revisions.change(), subject.branch()]);
  const { job } = subject.settings;
  const forFork = job?.pullNumber !== undefined && (await subject.pull().then((pull) => !!pull && isFromFork(pull)));
  const reader = new RunReader(subject, repo, search.markers, forFork);
  const commits = once(() => branchCommits(repo, branch, search.commits));
  const merged = once(() => mergedHeads(repo, branch, search.commits, forFork));

  const readPast = async (flip: Flip): Promise<PastEvidence> => {
    const runs = await reader.pastRuns(flip, await commits());
    if (runs.some(isConclusive)) return { runs };
    const heads = await merged();
    return { runs: await reader.pastRuns(flip, heads ?? []), pullsRefused: heads === undefined };
  };
  const lookAtHead = async (): Promise<(flip: Flip) => Promise<HeadEvidence>> => {
    const sha = change.head.commit;
    // No run has seen files that are not committed.
    const statuses = change.isUncommitted ? [] : await headStatuses(repo, sha);
    return async (flip) => {
      const site = await siteAtHead(subject, flip);
      const runs = await reader.runsAmong(statuses, site, { sha });
      return { runs, expected: site.contexts.own, followsGate: job !== undefined && follows(flip.after, job) };
    };
  };

  const readHead = await lookAtHead();
  let evidence = await Promise.all(
    flips.map(async (flip): Promise<Evidence> => {
      const head = await readHead(flip);
      return { flip, head, past: isProvenOnHead(head) ? { runs: [] } : await readPast(flip) };
    }),
  );
  const isOpen = (each: Evidence): boolean => isUnderWay(each.head) && weigh(each).kind !== 'proven';
  while (evidence.some(isOpen) && clock.now().getTime() < deadline) {
    await clock.sleep(Math.min(pollMilliseconds, deadline - clock.now().getTime()));
    const readAgain = await lookAtHead();
    evidence = await Promise.all(
      evidence.map(async (each) => (isOpen(each) ? { ...each, head: await readAgain(each.flip) } : each)),
    );
  }
  return evidence;
}

/** Whether a job is the running one, or needs it. A workflow without a name goes by its file's, or by none. */
function follows({ workflow, job }: Site, running: RunningJob): boolean {
  if (![workflow.name, workflow.id, workflow.file].includes(running.workflow)) return false;
  const awaited = new Set([job.key]);
  for (const key of awaited) {
    for (const need of workflow.jobs.find((other) => other.key === key)?.needs ?? []) awaited.add(need.key);
  }
  return awaited.has(running.key);
}
