import { formatVersion, type VersionTag } from '@molecule/gates-core/base';

/** Where actions are published. */
export interface Home {
  readonly serverUrl?: string;
  readonly org: string;
}

/** A runner reads the first two parts of a URL's path as owner and repository, so no URL names a server under a sub-path. */
export function takesFullUrls({ serverUrl }: Home): boolean {
  return serverUrl !== undefined && new URL(serverUrl).pathname === '/';
}

/** The `uses:` line of an action: pinned to a version's commit, or else following `v1`. */
export function usesLine(home: Home, action: string, pin?: Pick<VersionTag, 'commit' | 'version'>): string {
  const address = `${takesFullUrls(home) ? `${home.serverUrl}/` : ''}${home.org}/${action}`;
  return `uses: ${address}@${pin ? `${pin.commit} # v${formatVersion(pin.version)}` : 'v1'}`;
}
