import { stringify } from 'yaml';
import { publishCheckout } from './checkout-action';
import type { LiveGitea } from './gitea';

/** Knows filters of the form `name: ['folder/**']`, one a line. */
const pathsFilter = `
const { appendFileSync, readFileSync } = require('node:fs');
const { execFileSync } = require('node:child_process');
const { env } = process;
const { base, head } = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH, 'utf8')).pull_request;
const git = (...args) => execFileSync('git', args, { encoding: 'utf8' });
git('init', '--quiet', '.');
git('fetch', '--quiet', env.GITHUB_SERVER_URL + '/' + env.GITHUB_REPOSITORY, base.sha, head.sha);
const files = git('diff', '--name-only', base.sha + '...' + head.sha).split('\\n');
for (const [, name, folder] of env.INPUT_FILTERS.matchAll(/^(\\S+): \\['([^*]*)/gm)) {
  appendFileSync(env.GITHUB_OUTPUT, name + '=' + files.some((file) => file && file.startsWith(folder)) + '\\n');
}
`;

const allsGreen = `
const { env } = process;
const allows = (input, key) => (env[input] ?? '').split(/[\\s,]+/).includes(key);
const isFine = ([key, { result }]) =>
  result === 'success' || allows('INPUT_ALLOWED-FAILURES', key) || (result === 'skipped' && allows('INPUT_ALLOWED-SKIPS', key));
process.exitCode = Object.entries(JSON.parse(env.INPUT_JOBS)).every(isFine) ? 0 : 1;
`;

/** Publishes a few lines in place of each third party's action that the recorded set-ups use. */
export async function publishStandIns(live: LiveGitea): Promise<void> {
  await publishCheckout(live);
  await publishScript(live, 'dorny/paths-filter', 'v3', ['filters'], pathsFilter);
  await publishScript(live, 're-actors/alls-green', 'v1', ['jobs', 'allowed-skips', 'allowed-failures'], allsGreen);
}

async function publishScript(
  live: LiveGitea,
  name: string,
  tag: string,
  inputs: string[],
  script: string,
): Promise<void> {
  const manifest = {
    name,
    description: 'A stand-in.',
    inputs: Object.fromEntries(inputs.map((input) => [input, { description: input, default: '' }])),
    runs: { using: 'node20', main: 'index.cjs' },
  };
  const repo = await live.createRepo({
    name,
    private: false,
    files: { 'action.yml': stringify(manifest), 'index.cjs': script },
  });
  await repo.tag(tag);
}
