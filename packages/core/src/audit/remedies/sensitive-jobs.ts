import { parseCall } from '../../model/workflows/calls';
import type { Job, Step, Workflow } from '../../model/workflows/workflow';
import { goValue } from '../../model/yaml/go-values';
import type { BranchFacts } from '../analysis/branch-facts';

// These lean to "yes": a wrong yes costs a remedy, and a wrong no may publish the code of a pull request.

const shipsByName =
  /(?<![a-z])(deploy|publish|releas|rollout|promote|goreleaser|gh-pages)|(?<![a-z])(ship|cd)(?![a-z])/i;
const shipsByCommand = [
  /(?<![a-z])(deploy|publish|goreleaser)|(?<![a-z]|--)release(?![a-z/])/i,
  /\b(docker|podman|buildah|helm|git|gem|nuget|crane|oras|make)\b[^\n;&|]*\bpush\b|[-_/]push\b/,
  /\b(kubectl|terraform|tofu|pulumi|helm)\b[^\n;&|]*\b(apply|up|upgrade|install|destroy)\b/,
  /\b(twine upload|ansible-playbook|aws s3 (sync|cp)|skopeo copy|rsync|scp|ssh)\s/,
];

/** Whether a job deploys or releases, by its own words. */
export function ships({ key, name, environment, uses, steps }: Job): boolean {
  return !!environment || shipsByName.test(`${key} ${name} ${uses?.text ?? ''}`) || steps.some(stepShips);
}

/** Whether a job deploys, releases or gets a secret. A called workflow that cannot be read may do any of these. */
export function isSensitive(job: Job, workflow: Workflow, facts: BranchFacts, callers: readonly Job[] = []): boolean {
  if (ships(job) || [...Object.values(workflow.env), goValue(job.node).printed].some(readsSecret)) return true;
  if (!job.uses || callers.includes(job)) return false;
  const { folder, workflows } = facts.workflows;
  const target = parseCall(job.uses.text.replace(/^(\$?\/)?(?=\.git)/, './'), folder);
  const called = job.called ?? (target?.repository ? undefined : workflows.find(({ file }) => file === target?.path));
  return !job.secrets || !called || called.jobs.some((inner) => isSensitive(inner, called, facts, [...callers, job]));
}

function stepShips({ run = '', uses = '', name = '', with: inputs }: Step): boolean {
  const commands = run.replace(/^[ \t]*(#.*|echo\b[^;&|\n]*)$/gm, '');
  const pushesImage = inputs.push !== undefined && inputs.push !== 'false';
  return pushesImage || shipsByName.test(`${uses} ${name}`) || shipsByCommand.some((command) => command.test(commands));
}

/** Every job has the job's own token, so that one is no secret. */
function readsSecret(text: string): boolean {
  const expressions = text.split('${{').slice(1);
  return expressions.some((rest) => /\bsecrets\b(?!\.git(hub|ea)_token\b)/i.test(rest.split('}}')[0] ?? ''));
}
