import { existsSync, statSync } from 'node:fs';
import { isAbsolute, posix, relative, resolve } from 'node:path';
import { UsageError } from '../base/errors';
import { repositoryRoot } from '../read/sources/repository-root';
import type { Environment, RunningJob } from '../read/subject/running-job';
import type { Settings } from '../read/subject/settings';
import type { InputSource } from './inputs';
import { sharedInputs, type SharedInputName, type SharedValues } from './shared-inputs';

interface Surroundings {
  readonly dir?: string;
  readonly env: Environment;
  readonly job?: RunningJob;
  readonly source: InputSource;
  /** `dir` may be a folder inside the repository. */
  readonly findsRoot?: boolean;
}

export function settingsFrom(shared: SharedValues, { dir, env, job, source, findsRoot }: Surroundings): Settings {
  if (dir !== undefined && !(existsSync(dir) && statSync(dir).isDirectory())) {
    throw new UsageError(`${dir} is not a folder. Name the root of a repository.`);
  }
  if (/[^ -~]/.test(shared.token ?? '') && !shared.offline) {
    throw new UsageError('The token contains a line break or a character that no token has. Copy it again.');
  }
  const start = resolve(dir ?? job?.workspace ?? '.');
  const root = findsRoot && !job ? repositoryRoot(start, shared['workflows-dir']) : start;
  const serverUrl = shared['server-url'] ?? job?.serverUrl;
  const repo = shared.owner && shared.repo?.includes('/') === false ? `${shared.owner}/${shared.repo}` : shared.repo;
  const isVariable = (name: SharedInputName): boolean =>
    sharedInputs[name].variables?.includes(source(name, sharedInputs[name]).as) ?? false;
  // A variable that is left over in the shell must not stand in for a commit of the named pull request.
  const commit = (name: 'base' | 'head'): string | undefined =>
    shared.pull !== undefined && isVariable(name) ? undefined : shared[name];
  return {
    dir: root,
    serverUrl: serverUrl && serverUrlOf(serverUrl),
    repo: repo ?? job?.repo,
    token: shared.token,
    offline: shared.offline,
    [isVariable('branch') ? 'fallbackBranch' : 'branch']: shared.branch?.replace(/^refs\/heads\//, ''),
    base: commit('base'),
    head: commit('head'),
    pull: shared.pull,
    title: shared.title,
    workflowsDir: shared['workflows-dir'] && folderInside(root, shared['workflows-dir']),
    giteaVersion: shared['gitea-version'],
    runnerVersion: shared['runner-version'],
    runnerLabels: shared['runner-label'].length > 0 ? shared['runner-label'] : undefined,
    pedantic: shared.pedantic,
    verbose: shared.verbose,
    require: shared.require,
    silenceSeconds: secondsIn(env, 'GATES_REQUEST_TIMEOUT') || undefined,
    firstRetrySeconds: secondsIn(env, 'GATES_RETRY_DELAY'),
    job: repo === undefined || repo.toLowerCase() === job?.repo?.toLowerCase() ? job : undefined,
  };
}

/** A host or a URL, as the server's address without a trailing slash. */
export function serverUrlOf(given: string): string {
  const written = given.includes('://') ? given : `https://${given}`;
  const url = URL.canParse(written) ? new URL(written) : undefined;
  if (url?.username)
    throw new UsageError(
      "The server's address contains a user name or a password. Remove it, and give a token instead.",
    );
  if (!url || !['http:', 'https:'].includes(url.protocol)) {
    throw new UsageError(`"${given}" is not a server's address: write it as https://gitea.example.com.`);
  }
  return url.origin + url.pathname.replace(/\/+$/, '').replace(/\/api\/v1$/, '');
}

function folderInside(root: string, given: string): string {
  const folder = posix.join((isAbsolute(given) ? relative(root, given) : given).replaceAll('\\', '/'), '.');
  if (folder.split('/')[0] === '..') throw new UsageError(`The workflows folder ${given} lies outside ${root}.`);
  return folder === '.' ? '' : folder;
}

function secondsIn(env: Environment, variable: string): number | undefined {
  const given = env[variable]?.trim();
  if (!given) return undefined;
  if (!/^\d{1,4}(\.\d+)?$/.test(given))
    throw new UsageError(`${variable} must be a number of seconds, not "${given}".`);
  return Number(given);
}
