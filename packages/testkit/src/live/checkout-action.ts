import type { LiveGitea } from './gitea';

const manifest = `name: checkout
description: Fetches the job's commit, or the one that "ref" names, from a public repository.
inputs:
  ref: { description: A branch or a commit., default: '' }
runs:
  using: composite
  steps:
    - shell: bash
      env:
        WANTED: \${{ inputs.ref }}
      run: |
        git init --quiet .
        git fetch --quiet --depth 1 "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "\${WANTED:-$GITHUB_REF}"
        git checkout --quiet FETCH_HEAD
`;

/** Stands in for `actions/checkout@v4`, which a server on loopback lacks. */
export async function publishCheckout(live: LiveGitea): Promise<void> {
  const repo = await live.createRepo({ name: 'actions/checkout', private: false, files: { 'action.yml': manifest } });
  await repo.tag('v4');
}
