import type { Job, Step } from '../../model/workflows/workflow';

// When in doubt, these answer "yes": a wrong yes costs a remedy, and a wrong no may publish the code of a pull request.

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

function stepShips({ run = '', uses = '', name = '', with: inputs }: Step): boolean {
  const commands = run.replace(/^[ \t]*(#.*|echo\b[^;&|\n]*)$/gm, '');
  const pushesImage = inputs.push !== undefined && inputs.push !== 'false';
  return pushesImage || shipsByName.test(`${uses} ${name}`) || shipsByCommand.some((command) => command.test(commands));
}
