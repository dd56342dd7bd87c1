import { CouldNotCheck } from '../../base/errors';
import type { Finding } from '../../base/finding';
import { Gitea } from '../gitea/gitea';
import { mayHaveOrigin, requireOpenCheckout } from '../sources/checkout';
import type { Remote } from '../sources/remote';
import type { Settings } from './settings';

export interface FoundServer {
  readonly gitea?: Gitea;
  readonly caveat?: Finding;
}

const guessSilenceSeconds = 2;

/** The named server; else the remote's, without the token, if a Gitea answers there; else none. */
export async function findServer(settings: Settings, origin: () => Promise<Remote | undefined>): Promise<FoundServer> {
  const { offline, serverUrl, token, silenceSeconds, firstRetrySeconds } = settings;
  if (offline) return {};
  if (serverUrl) return { gitea: new Gitea({ serverUrl, token, silenceSeconds, firstRetrySeconds }) };

  const guess = (await origin())?.serverUrl;
  if (!guess) {
    // An offline run knows no required pattern, so it would pass what a run with the server fails.
    const { dir } = settings;
    if (dir && mayHaveOrigin(dir))
      await requireOpenCheckout(dir, 'Or name the server and the repository, or give --offline.');
    return {};
  }
  try {
    await new Gitea({ serverUrl: guess, silenceSeconds: guessSilenceSeconds, firstRetrySeconds: 0 }).version();
    return { gitea: new Gitea({ serverUrl: guess, silenceSeconds, firstRetrySeconds }) };
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    const message = `no Gitea answers without a token at ${guess}, the origin remote's host, so this run is offline`;
    return {
      caveat: { rule: 'no-server', severity: 'note', message, fix: 'name the server with --server-url or GITEA_HOST' },
    };
  }
}
