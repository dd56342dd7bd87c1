import { bumped, compareVersions, firstVersion, type Bump, type Version } from '@molecule/gates-core/base';

export interface VersionFacts {
  /** The highest on the server. */
  readonly published?: Version;
  /** The action's last tag in the clone, and whether the files to publish are still those of that tag. */
  readonly tagged?: { readonly version: Version; readonly isCurrent: boolean };
  readonly bump?: Bump;
}

/** The number for files that differ from those last published: the clone's tag if it fits, else the next free one. */
export function chooseVersion({ published, tagged, bump = 'patch' }: VersionFacts): Version {
  if (tagged && (!published || compareVersions(tagged.version, published) > 0)) {
    return tagged.isCurrent ? tagged.version : bumped(tagged.version, bump);
  }
  return published ? bumped(published, bump) : firstVersion;
}
