import { referencesIn } from '../../model/expressions/inspect';
import { hasExpression } from '../../model/expressions/template';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';

/** The names of the secrets in these texts, but for the job's own token. */
function secretsIn(texts: readonly string[]): string[] {
  const paths = texts.filter((text) => text.includes('secrets') && hasExpression(text)).flatMap(referencesIn);
  const names = paths.flatMap((path) => /^secrets\.(.+)/.exec(path)?.[1]?.toUpperCase() ?? []);
  return [...new Set(names)].filter((name) => name !== 'GITEA_TOKEN' && name !== 'GITHUB_TOKEN');
}

/** The secrets that a job is given, up to one of its steps or in all of them. */
export function secretsOf(job: Job, workflow: Workflow, upTo?: Step): string[] {
  const steps = job.steps.slice(0, upTo && upTo.index + 1);
  const maps = [workflow.env, job.env, ...steps.flatMap((step) => [step.env, step.with])];
  return secretsIn([...maps.flatMap((map) => Object.values(map)), ...steps.map(({ run = '' }) => run)]);
}
