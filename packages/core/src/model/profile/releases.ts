import { compareReleases, splitVersion } from './release-numbers';

const oldestVersion = '1.22.0';
export const newestVersion = '1.27.0';

/** The servers that the model is held to, oldest first. */
export const recordedVersions: readonly string[] = [
  '1.22.6',
  '1.23.8',
  '1.24.7',
  '1.25.4',
  '1.26.3',
  '1.27.0',
  '1.28.0-dev',
];

/** The release whose facts stand for a version, and why that is only the nearest one. */
export function nearestRelease(version: string): { release: string; doubt?: string } {
  const forked = /[+~-]gitea-(\d+\.\d+\.\d+)/.exec(version)?.[1];
  if (forked !== undefined) {
    return { release: nearestRelease(forked).release, doubt: `${version} is Forgejo, which may differ from Gitea` };
  }
  const { line, patch, suffix } = splitVersion(version) ?? {};
  if (line === undefined) return { release: newestVersion, doubt: `the version "${version}" cannot be read` };

  const latestOfLine = recordedVersions.find((recorded) => recorded.startsWith(`${line}.`))?.replace(/-.*/, '');
  const release = patch === undefined ? (latestOfLine ?? `${line}.0`) : line + patch;
  if (compareReleases(release, oldestVersion) < 0) {
    return { release: oldestVersion, doubt: `Gitea ${version} is older than any known release` };
  }
  if (compareReleases(release, newestVersion) > 0)
    return { release, doubt: `Gitea ${version} is newer than any known release` };
  return suffix === undefined ? { release } : { release, doubt: `Gitea ${version} is not a released version` };
}
