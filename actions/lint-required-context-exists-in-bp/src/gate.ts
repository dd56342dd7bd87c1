import {
  applyWaivers,
  directiveMissing,
  ignoredByChange,
  referenceOf,
  requiredContextRemoved,
  type BranchFacts,
} from '@molecule/gates-core/audit';
import { counted, type Finding, type Outcome } from '@molecule/gates-core/base';
import { defineGate } from '@molecule/gates-core/gate';
import type { Subject } from '@molecule/gates-core/subject';
import {
  changedWorkflows,
  readIssues,
  readSides,
  type ChangedWorkflows,
  type Sides,
} from '@molecule/gates-core/workflows';
import { compareSides, judgeChange, type Comparison } from './judge-change';

export const gate = defineGate({
  name: 'lint-required-context-exists-in-bp',
  summary: 'Makes each new check say whether it is required, and blocks the removal of one that is.',
  example: 'gates lint-required-context-exists-in-bp --base origin/main',
  reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
  inputs: {},
  async run({ subject }) {
    const changed = await changedWorkflows(subject);
    if (changed.paths.size === 0) return outcome([], changed, 0);

    const [profile, branch, protection, config] = await Promise.all([
      subject.profile(),
      subject.branch(),
      subject.protection(),
      subject.config(),
    ]);
    const facts = { profile, branch, protection, external: config.value.external };
    let judged = await judge(subject, changed, facts);
    // An unchanged file can only remove a finding, by posting the same context. So without findings, no other file is read.
    if (judged.findings.some(({ severity }) => severity !== 'note'))
      judged = await judge(subject, await readSides(subject, await subject.revisions.change()), facts);

    const findings = [...ignoredByChange(changed.after, changed.before, profile), ...judged.findings];
    // A waiver of any other rule may be meant for the audit.
    const ownRules = [directiveMissing.id, ...(protection ? [requiredContextRemoved.id] : [])];
    return outcome(applyWaivers(findings, changed.after, ownRules), changed, judged.newJobs.size);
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
  const [{ issues }, config] = await Promise.all([readIssues(subject, pending), subject.config()]);
  return { ...comparison, findings: judgeChange(comparison, issues, config.value.required) };
}

function outcome(findings: readonly Finding[], { paths, caveats }: ChangedWorkflows, newJobs: number): Outcome {
  const workflows = paths.size;
  const summary =
    workflows === 0
      ? 'The change touches no workflow'
      : `Checked ${counted(newJobs, 'job')} with new contexts in ${counted(workflows, 'changed workflow')}`;
  return { findings, caveats, summary, checked: { workflows, newJobs } };
}
