import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** Where this build of Node keeps compiled code, or `undefined` if there is to be no cache. */
export function cacheFolder(env: NodeJS.ProcessEnv): string | undefined {
  // A job must not run code that an earlier job left on the runner.
  const isInJob = env.GITHUB_ACTIONS || env.GITEA_ACTIONS || env.FORGEJO_ACTIONS;
  if (isInJob || env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const caches = absolute(env.XDG_CACHE_HOME) ?? absolute(env.LOCALAPPDATA) ?? absolute(cachesInHome(env));
  return caches && join(caches, 'molecule-gates', `node-${process.version}-${process.arch}`);
}

function cachesInHome(env: NodeJS.ProcessEnv): string | undefined {
  try {
    return join(env.HOME ?? homedir(), '.cache');
  } catch {
    // A container can run as a user that the system does not know.
    return undefined;
  }
}

function absolute(path: string | undefined): string | undefined {
  return path && isAbsolute(path) ? path : undefined;
}
