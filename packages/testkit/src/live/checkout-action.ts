import type { LiveGitea } from './gitea';

const manifest = `name: checkout
description: Fetches the job's commit from a public repository.
runs:
  using: composite
  steps:
    - shell: bash
      run: |
        git init --quiet .
        git fetch --quiet --depth 1 "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "$GITHUB_REF"
        git checkout --quiet FETCH_HEAD
`;

/** Stands in for `actions/checkout@v4`, which a server on loopback lacks. */
export async function publishCheckout(live: LiveGitea): Promise<void> {
  const repo = await live.createRepo({ name: 'actions/checkout', private: false, files: { 'action.yml': manifest } });
  await repo.tag('v4');
}
