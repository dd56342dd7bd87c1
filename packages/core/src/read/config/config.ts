import { posix } from 'node:path';
import { configPath } from '../../base/config-path';
import type { Snapshot } from '../sources/snapshot';
import type { Config } from './config-shape';
import type { ConfigFile } from './read-yaml-config';

const configFolder = posix.dirname(configPath);
const nearlyConfigPath = /^\.gitea\/\.?gates\.ya?ml\s*$/i;

/** The repository's config, or the defaults if it has none. */
export async function loadConfig(snapshot: Snapshot): Promise<ConfigFile<Config>> {
  // The listing has each name as it is spelt, also on a disk that ignores letter case.
  const candidates = ((await snapshot.list(configFolder)) ?? []).filter(({ path }) => nearlyConfigPath.test(path));
  const file = candidates.find(({ path }) => path === configPath) ?? candidates[0];
  if (!file) {
    return { value: { external: [] }, unknownKeys: [], placeOf: () => ({ file: configPath, line: 1 }) };
  }
  // Loaded on demand, so that a repository without a config does not pay for its shape or for the YAML library.
  const { readConfigFile } = await import('./read-config-file');
  return readConfigFile(file);
}
