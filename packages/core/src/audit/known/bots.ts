import type { Job, Workflow } from '../../model/workflows/workflow';
import { checkKindOfStep } from './check-steps';

const chores =
  /(?<![a-z])(label(s|l?er)?|triage|greet\w*|welcome|assign\w*|notif\w+|comment|stale|(auto-?)merge|renovate|dependabot|bot|deploy\w*|publish|preview)(?![a-z])/i;

/** Whether a job does a chore for a pull request, such as a label, a comment or a preview, and checks nothing. */
export function isBot(job: Job, workflow: Workflow): boolean {
  return isNamedAsChore(job, workflow) && job.steps.every((step) => checkKindOfStep(step, job, workflow) !== 'sure');
}

function isNamedAsChore(job: Job, workflow: Workflow): boolean {
  if (chores.test(`${job.key} ${job.name}`)) return true;
  if (/test|lint|check|build/i.test(`${job.key} ${job.name}`)) return false;
  const actions = [job.uses?.text, ...job.steps.map(({ uses }) => uses)];
  return chores.test(workflow.name) || actions.some((action) => chores.test(action ?? ''));
}
