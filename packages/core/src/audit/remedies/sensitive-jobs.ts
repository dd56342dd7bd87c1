import { parseCall } from '../../model/workflows/calls';
import type { Job, Workflow } from '../../model/workflows/workflow';
import { entriesOf, itemsOf, textOf, type YamlNode } from '../../model/yaml/nodes';
import type { BranchFacts } from '../analysis/branch-facts';
import { ships } from '../known/shipping-jobs';

/** Whether a job deploys, releases or gets a secret. A called workflow that cannot be read may do any of these. */
export function isSensitive(job: Job, workflow: Workflow, facts: BranchFacts, callers: readonly Job[] = []): boolean {
  if (Object.values(workflow.env).some(readsSecret) || holdsSecret(job.node) || ships(job)) return true;
  if (!job.uses || callers.includes(job)) return false;
  const { folder, workflows } = facts.workflows;
  const target = parseCall(job.uses.text.replace(/^(\$?\/)?(?=\.git)/, './'), folder);
  const called = job.called ?? (target?.repository ? undefined : workflows.find(({ file }) => file === target?.path));
  return !job.secrets || !called || called.jobs.some((inner) => isSensitive(inner, called, facts, [...callers, job]));
}

function holdsSecret(node: YamlNode): boolean {
  const text = textOf(node);
  if (text !== undefined) return readsSecret(text);
  const entries = [...entriesOf(node).values()];
  return itemsOf(node).some(holdsSecret) || entries.some(({ key, value }) => readsSecret(key) || holdsSecret(value));
}

/** Every job has the job's own token, so that one is no secret. */
function readsSecret(text: string): boolean {
  if (!text.includes('${{')) return false;
  const expressions = text.split('${{').slice(1);
  return expressions.some((rest) => /\bsecrets\b(?!\.git(hub|ea)_token\b)/i.test(rest.split('}}')[0] ?? ''));
}
