import { parseCall } from '../../model/workflows/calls';
import type { Job, Workflow } from '../../model/workflows/workflow';
import { goValue } from '../../model/yaml/go-values';
import type { BranchFacts } from '../analysis/branch-facts';
import { ships } from '../known/shipping-jobs';

/** Whether a job deploys, releases or gets a secret. A called workflow that cannot be read may do any of these. */
export function isSensitive(job: Job, workflow: Workflow, facts: BranchFacts, callers: readonly Job[] = []): boolean {
  if (ships(job) || [...Object.values(workflow.env), goValue(job.node).printed].some(readsSecret)) return true;
  if (!job.uses || callers.includes(job)) return false;
  const { folder, workflows } = facts.workflows;
  const target = parseCall(job.uses.text.replace(/^(\$?\/)?(?=\.git)/, './'), folder);
  const called = job.called ?? (target?.repository ? undefined : workflows.find(({ file }) => file === target?.path));
  return !job.secrets || !called || called.jobs.some((inner) => isSensitive(inner, called, facts, [...callers, job]));
}

/** Every job has the job's own token, so that one is no secret. */
function readsSecret(text: string): boolean {
  const expressions = text.split('${{').slice(1);
  return expressions.some((rest) => /\bsecrets\b(?!\.git(hub|ea)_token\b)/i.test(rest.split('}}')[0] ?? ''));
}
