import { render } from '@molecule/gates-core/tell';
import { startFakeGitea } from '@molecule/gates-testkit/fake/gitea';
import { runGateInJob } from '@molecule/gates-testkit/run/gate-in-job';
import { gate } from '../src/gate';

export const CI = '.gitea/workflows/ci.yml';

/** A workflow with these jobs, each given as one line, and a summary job that needs `needs`. */
export function workflow(jobs, { needs = Object.keys(jobs), head = 'name: CI\non: [push, pull_request]' } = {}) {
  const lines = Object.entries(jobs).map(([key, body]) => `  ${key}: ${body}\n`);
  return `${head}\njobs:\n${lines.join('')}  all: {if: always(), needs: [${needs}], steps: [uses: molecule/all-required@v1]}\n`;
}

export const needsOf = (results) =>
  JSON.stringify(Object.fromEntries(Object.entries(results).map(([key, result]) => [key, { outputs: null, result }])));

/** Posts the jobs as one run. */
export function postRun(repo, sha, results) {
  let first;
  for (const [context, result] of Object.entries(results)) {
    const job = repo.runJob(sha, { context, result, sameRunAs: first });
    first ??= job;
  }
  return first;
}

export async function openPull(version, files, options = {}) {
  const repo = (await startFakeGitea({ version })).createRepo('acme/app', { files });
  return repo.openPull({ files: { 'README.md': 'changed\n' }, ...options });
}

/** Runs the gate's source as a step of the job `all` in the run of `run`. */
export async function runInJob(pull, results, { inputs = {}, run, name = 'CI', env = {}, ...eventOptions } = {}) {
  const { repo } = pull;
  const ending = await runGateInJob(gate, repo, {
    pull,
    workflow: name,
    job: 'all',
    inputs: { token: repo.jobToken({ fork: pull.fork }), needs: needsOf(results), wait: '0', ...inputs },
    env: { GITHUB_RUN_ID: String(run?.run.id ?? 0), GITHUB_RUN_NUMBER: String(run?.run.number ?? 0), ...env },
    ...eventOptions,
  });
  const said = ending.report.findings.map(({ severity, rule, message }) => `${severity}[${rule}]: ${message}`);
  return { ...ending, said, output: render(ending.report, 'text') };
}
