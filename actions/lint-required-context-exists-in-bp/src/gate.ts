import type { BranchFacts } from '@molecule/gates-core/analysis/branch-facts';
import { referenceOf } from '@molecule/gates-core/analysis/issue-references';
import { defineGate } from '@molecule/gates-core/gate/define-gate';
import type { Finding } from '@molecule/gates-core/report/finding';
import type { Outcome } from '@molecule/gates-core/report/report';
import { counted } from '@molecule/gates-core/report/wording';
import { directiveMissing } from '@molecule/gates-core/rules/directive-missing';
import { requiredContextRemoved } from '@molecule/gates-core/rules/required-context-removed';
import { applyWaivers } from '@molecule/gates-core/rules/waivers';
import { ignoredByChange } from '@molecule/gates-core/rules/workflow-ignored-by-change';
import { changedWorkflows, readSides, type Sides } from '@molecule/gates-core/subject/changed-workflows';
import { readIssueStates } from '@molecule/gates-core/subject/issue-states';
import type { Subject } from '@molecule/gates-core/subject/subject';
import { compareSides, judgeChange, type Comparison } from './judge-change';

export const gate = defineGate({
  name: 'lint-required-context-exists-in-bp',
  summary: 'Makes each new check say whether it is required, and blocks the removal of one that is.',
  example: 'gates lint-required-context-exists-in-bp --base origin/main',
  reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
  inputs: {},
  async run({ subject }) {
    const changed = await changedWorkflows(subject);
    if (changed.paths.size === 0) return outcome([], 0, 0);

    const [profile, branch, protection, config] = await Promise.all([
      subject.profile(),
      subject.branch(),
      subject.protection(),
      subject.config(),
    ]);
    const facts = { profile, branch, protection, external: config.value.external };
    let judged = await judge(subject, changed, facts);
    // An unchanged file can only clear the change, by posting the same context, so a clean change needs no other.
    if (judged.findings.some(({ severity }) => severity === 'error'))
      judged = await judge(subject, await readSides(subject, await subject.revisions.change()), facts);

    const findings = [...ignoredByChange(changed.after, changed.before, profile), ...judged.findings];
    // A waiver of any other rule may be meant for the audit.
    const ownRules = [directiveMissing.id, ...(protection ? [requiredContextRemoved.id] : [])];
    return outcome(applyWaivers(findings, changed.after, ownRules), changed.paths.size, judged.newJobs.size);
  },
});

async function judge(
  subject: Subject,
  sides: Sides,
  facts: Omit<BranchFacts, 'workflows'>,
): Promise<Comparison & { findings: Finding[] }> {
  const comparison = compareSides(sides, facts);
  const pending = [...comparison.newJobs.keys()].flatMap(({ directive }) =>
    directive?.kind === 'pending' ? [referenceOf(directive)] : [],
  );
  return { ...comparison, findings: judgeChange(comparison, await readIssueStates(subject, pending)) };
}

function outcome(findings: readonly Finding[], workflows: number, newJobs: number): Outcome {
  const summary =
    workflows === 0
      ? 'The change touches no workflow'
      : `Checked ${counted(newJobs, 'job')} with new contexts in ${counted(workflows, 'changed workflow')}`;
  return { findings, summary, checked: { workflows, newJobs } };
}
