import {
  analyse,
  applyWaivers,
  ignoredByChange,
  patternInvalid,
  protectionUnknown,
  requiredContextMissing,
  requiredPathFilter,
  undecidedContexts,
  weighReadings,
  whatWasChecked,
  type Analysis,
} from '@molecule/gates-core/audit';
import type { Finding } from '@molecule/gates-core/base';
import { defineGate, flag } from '@molecule/gates-core/gate';
import { findHiddenWorkflowFiles } from '@molecule/gates-core/sources';
import type { Subject } from '@molecule/gates-core/subject';
import { changedWorkflows, readWorkflowsAndPatterns } from '@molecule/gates-core/workflows';

export const gate = defineGate({
  name: 'lint-required-no-paths',
  summary: 'Blocks a path filter on a required check, which leaves other pull requests waiting for ever.',
  example: "gates lint-required-no-paths --offline --gitea-version 1.24.7 --require 'CI / test (pull_request)'",
  reads: ['server', 'branch', 'change', 'workflows', 'require', 'offline'],
  inputs: { strict: flag({ about: 'Make any path filter of a required workflow an error, on any release.' }) },
  async run({ inputs, subject }) {
    const analysis = analyse(await readWorkflowsAndPatterns(subject));
    const unposted = [
      ...requiredContextMissing.check(analysis, { evenIfExplained: true }),
      ...patternInvalid.check(analysis),
    ];
    const findings = [
      ...protectionUnknown.check(analysis),
      ...filterFindings(analysis, inputs.strict),
      // No filter is to blame for these, so here they only warn.
      ...unposted.map((finding): Finding => ({ ...finding, severity: 'warning' })),
      ...(await ignoredWorkflows(subject, analysis)),
      ...undecidedContexts.check(analysis),
    ];
    const judged = analysis.protection ? [requiredPathFilter.id] : [];
    return {
      findings: applyWaivers(findings, analysis.workflows, judged),
      caveats: analysis.caveats,
      ...whatWasChecked(analysis),
    };
  },
});

export function filterFindings(analysis: Analysis, strict: boolean): Finding[] {
  return weighReadings(analysis, (reading) => requiredPathFilter.check(reading, { nearMisses: true, strict }));
}

/** The merge base is read only if there is something that the change could be blamed for. */
async function ignoredWorkflows(subject: Subject, { workflows, profile }: Analysis): Promise<Finding[]> {
  if (!(await subject.revisions.target())) return ignoredByChange(workflows, undefined, profile);
  const hidden = await findHiddenWorkflowFiles(await subject.revisions.files(), workflows.folder);
  if (workflows.ignored.length === 0 && hidden.length === 0) return [];
  const { before, after } = await changedWorkflows(subject);
  const touched = new Set(after.ignored.map(({ file }) => file));
  const untouched = { ...workflows, ignored: workflows.ignored.filter(({ file }) => !touched.has(file)) };
  return [...ignoredByChange(after, before, profile), ...ignoredByChange(untouched, undefined, profile)];
}
