import { askGit } from './git';
import { readPlainOrigin } from './plain-clone';

export interface Remote {
  readonly serverUrl: string;
  readonly repo: string;
}

const otherForges = /(^|\.)(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)$/;

/** The server and repository that a remote's URL suggests. Credentials in it are dropped. */
export function parseRemote(remote: string): Remote | undefined {
  const written = remote.includes('://') ? remote : remote.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/');
  if (!URL.canParse(written)) return undefined;
  const url = new URL(written);
  const [, subPath, repo] = /^(.*)\/([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(url.pathname) ?? [];
  if (!repo || !url.hostname || otherForges.test(url.hostname)) return undefined;
  return { serverUrl: url.protocol.startsWith('http') ? url.origin + subPath : `https://${url.hostname}`, repo };
}

/** Only for the top of a checkout: a folder inside one is not that repository. */
export async function originOf(dir: string): Promise<Remote | undefined> {
  const plain = readPlainOrigin(dir);
  const url = plain ? plain.url : await askGit(dir, ['config', '--get', 'remote.origin.url']);
  const remote = url === undefined ? undefined : parseRemote(url);
  return remote && (plain || (await askGit(dir, ['rev-parse', '--show-prefix'])) === '') ? remote : undefined;
}

/** The origin's default branch, as the clone last saw it. */
export async function originBranchOf(dir: string): Promise<string | undefined> {
  const plain = readPlainOrigin(dir);
  const head = plain ? plain.head : await askGit(dir, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']);
  return head?.replace('refs/remotes/origin/', '');
}
