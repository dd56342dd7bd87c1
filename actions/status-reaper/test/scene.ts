import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { gate } from '../src/gate';

export const schedule = "schedule: [{ cron: '0 3 * * *' }]";
export const both = `push: {}, ${schedule}`;

export const workflow = (name, on, job = '') =>
  `${name && `name: ${JSON.stringify(name)}\n`}on: { ${on} }\njobs:\n  job: { runs-on: x, steps: [{ run: x }], ${job} }\n`;

export const inFolder = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`.gitea/workflows/${name}`, text]));

export const context = 'CI / job (push)';

/** A repository with these workflows, and ways to run its job and to sweep it. */
export function sceneOn(fake, files = { 'ci.yml': workflow('CI', schedule) }) {
  const repo = fake.createRepo('acme/app', { files: inFolder(files) });
  const run = (event, result, more = {}) => repo.runJob('main', { context, event, result, ...more });
  const reap = (flags = {}, env = {}) =>
    runGate(gate, { flags, env: { ...repo.env(), GATES_RETRY_DELAY: '0', ...env } });
  return { fake, repo, run, reap, written: () => fake.writes.map(({ body }) => body) };
}

export async function scene(version, files, options = {}) {
  return sceneOn(await startFakeGitea({ version, ...options }), files);
}

export const summaryIn = (output) => JSON.parse(/^status-reaper summary: (.*)$/m.exec(output)[1]);
