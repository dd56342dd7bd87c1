import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

const schedule = "schedule: [{ cron: '0 3 * * *' }]";
const workflow = (name, on) => `name: ${name}\non: { ${on} }\njobs:\n  test: { runs-on: x, steps: [{ run: x }] }\n`;

/** A repository with the workflows CI (push), Nightly (schedule) and Both, and a way to watch it. */
export function sceneOn(fake) {
  const files = {
    '.gitea/workflows/ci.yml': workflow('CI', 'push: {}, pull_request: {}'),
    '.gitea/workflows/nightly.yml': workflow('Nightly', schedule),
    '.gitea/workflows/both.yml': workflow('Both', `push: {}, ${schedule}`),
  };
  const repo = fake.createRepo('acme/app', { files });
  let commits = 0;
  return {
    fake,
    repo,
    /** A new head, with this result of CI if one is given. */
    push(result) {
      const sha = repo.commit({ n: String(++commits) });
      if (result) repo.runJob(sha, { context: 'CI / test (push)', result });
      return sha;
    },
    watch: (flags = {}, env = {}) => runGate(gate, { flags, env: { ...repo.env(), GATES_RETRY_DELAY: '0', ...env } }),
    issues: () => repo.issues.filter(({ author }) => author === 'gitea-actions'),
  };
}

export async function scene(version = '1.24.7', options = {}) {
  return sceneOn(await startFakeGitea({ version, ...options }));
}
