import { Problems } from '@molecule/gates-core/base';
import { listStatusHistory, readMerge, type Pull } from '@molecule/gates-core/gitea';
import { requiredPatterns, unmetAtMerge, type Protection } from '@molecule/gates-core/protection';
import { emptyPart, type Part, type Watch } from '../watch';
import { reportMerges } from './report-merges';
import { mergeFinding, mergeIssue, type MergeOverChecks } from './tell';

const overChecks = { topic: 'merged-over-checks', finding: mergeFinding, issue: mergeIssue };

/** Opens an issue for each recent merge over unmet checks that has never had one. */
export async function watchMerges(watch: Watch, protection: Protection): Promise<Part> {
  const { branch } = watch;
  if (requiredPatterns(protection).length === 0) {
    return { ...emptyPart, lines: [`${branch} requires no checks, so no merge can have ignored one.`] };
  }
  const pulls = await watch.mergedPulls();
  const problems = new Problems();
  const replays = await Promise.all(pulls.map((pull) => problems.unlessUnchecked(replay(pull, protection, watch))));
  const found = replays.flatMap((merge) => (merge?.unmet.length ? merge : [])).reverse();
  return {
    ...(await reportMerges(watch, overChecks, found, problems)),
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
