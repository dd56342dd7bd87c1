import { assessApprovals } from '@molecule/gates-core/approvals';
import { Problems } from '@molecule/gates-core/base';
import { readMerge, TeamReader, unlessRefused, type Pull } from '@molecule/gates-core/gitea';
import { unreadableTeamText } from '@molecule/gates-core/own-status';
import { reportMerges } from '../merges/report-merges';
import { emptyPart, type Part, type Watch } from '../watch';
import { PastRules } from './past-rules';
import { withoutApprovals, type JudgedMerge } from './tell';

/** Opens an issue for each recent merge that lacked the approvals which the branch's rules then asked for. */
export async function watchApprovals(watch: Watch, tip: string): Promise<Part> {
  const { repo, profile } = watch;
  const rules = new PastRules(repo);
  if (!(await hasHadRules(watch, tip, rules))) return emptyPart;

  const teams = new TeamReader(repo, () => Promise.resolve(profile));
  const judge = async (listed: Pull): Promise<JudgedMerge> => {
    const [{ mergedAt, head }, asked] = await Promise.all([readMerge(repo, listed), rules.before(listed)]);
    const pull = { ...listed, head: { ...listed.head, sha: head } };
    const judgement = asked.length > 0 ? await assessApprovals({ repo, teams }, pull, asked) : undefined;
    return { pull, mergedAt, judgement };
  };
  const problems = new Problems();
  const judged = await Promise.all((await watch.mergedPulls()).map((pull) => problems.unlessUnchecked(judge(pull))));
  const merges = judged.flatMap((merge) => (merge?.judgement ? merge : [])).reverse();
  const found = merges.filter(({ judgement }) => judgement?.standing === 'missing');
  const doubts = merges.flatMap(({ judgement }) =>
    judgement?.standing === 'unknown' ? judgement.unreadableTeams : [],
  );
  return {
    ...(await reportMerges(watch, withoutApprovals, found, problems)),
    checked: { approvals: merges.length },
    unverified: [...problems.reasons, ...doubts.map((team) => unreadableTeamText(team, 'users'))],
    details: { mergedWithoutApprovals: found.map(({ pull }) => pull.number) },
  };
}

/** The oldest merge is looked at too, since a later one may have removed the rules. */
async function hasHadRules(watch: Watch, tip: string, rules: PastRules): Promise<boolean> {
  if ((await rules.at(tip)).length > 0) return true;
  const oldest = (await unlessRefused([404], watch.mergedPulls()))?.at(-1);
  return oldest !== undefined && (await rules.before(oldest)).length > 0;
}
