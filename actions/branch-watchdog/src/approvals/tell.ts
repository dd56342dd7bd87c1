import { listed } from '@molecule/gates-core/base';
import type { Pull } from '@molecule/gates-core/gitea';
import { groupText, type ApprovalJudgement } from '@molecule/gates-core/model';
import { markdownCode, markdownText } from '@molecule/gates-core/tell';
import type { MergeFault } from '../merges/report-merges';
import { mergerOf } from '../merges/tell';

export interface JudgedMerge {
  readonly pull: Pull;
  readonly mergedAt: string;
  /** Absent if the branch had no rules at the time. */
  readonly judgement?: ApprovalJudgement;
}

const todaysTeams =
  "This was judged by today's teams, since the server keeps no history of them: a reviewer may have left a team after the merge.";

export const withoutApprovals: MergeFault<JudgedMerge> = {
  topic: 'merged-without-approvals',
  finding: (merge) => ({
    rule: 'merged-without-approvals',
    severity: 'warning',
    message: `${mergerOf(merge.pull)} merged #${merge.pull.number}, although ${listed(gapsOf(merge))}`,
    explanation: todaysTeams,
    fix: 'have the change reviewed now, then close its issue',
    url: merge.pull.html_url || undefined,
  }),
  issue(merge) {
    const { pull, mergedAt } = merge;
    const merged = `${markdownCode(mergerOf(pull))} merged #${pull.number} (${markdownCode(pull.title)})`;
    const body = [
      `${merged} into ${markdownCode(pull.base.ref)} at ${markdownCode(mergedAt)}, although:`,
      gapsOf(merge)
        .map((gap) => `- ${markdownText(gap)}`)
        .join('\n'),
      todaysTeams,
      'Have the change reviewed now, then close this issue. branch-watchdog does not report this merge again.',
    ];
    return { title: `Pull request #${pull.number} was merged without its approvals`, body: body.join('\n\n') };
  },
};

function gapsOf({ judgement }: JudgedMerge): string[] {
  const { rules = [], changesRequestedBy = [] } = judgement ?? {};
  const unmet = rules.flatMap(({ rule, groups }) =>
    groups
      .filter(({ standing }) => standing === 'missing')
      .map(({ group, stillNeeded }) => `the rule "${rule.name}" still needed ${groupText(group, stillNeeded)}`),
  );
  return [...unmet, ...changesRequestedBy.map((user) => `${user} had requested changes`)];
}
