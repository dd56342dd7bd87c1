import { posix } from 'node:path';
import * as v from 'valibot';
import { configPath } from '../../base/config-path';
import type { Snapshot } from '../sources/snapshot';
import { configShape, type Config } from './config-shape';
import type { ConfigFile } from './read-yaml-config';

const configFolder = posix.dirname(configPath);
const nearlyConfigPath = /^\.gitea\/\.?gates\.ya?ml\s*$/i;

/** The repository's config, or the defaults if it has none. */
export async function loadConfig(snapshot: Snapshot): Promise<ConfigFile<Config>> {
  // The listing has each name as it is spelt, also on a disk that ignores letter case.
  const candidates = ((await snapshot.list(configFolder)) ?? []).filter(({ path }) => nearlyConfigPath.test(path));
  const file = candidates.find(({ path }) => path === configPath) ?? candidates[0];
  if (!file) {
    return { value: v.parse(configShape, {}), unknownKeys: [], placeOf: () => ({ file: configPath, line: 1 }) };
  }
  // Loaded on demand, so that a repository without a config does not pay for the YAML library.
  const { configError, readYamlConfig } = await import('./read-yaml-config');
  const place = { file: file.path, line: 1 };
  if (file.path !== configPath) throw configError({ place, message: `rename this file to ${configPath}.` });
  const bytes = await file.read();
  // Git stores a symbolic link as the path of its target.
  if (/^[\w./-][^\n:#]*\.ya?ml$/.test(Buffer.from(bytes).toString())) {
    throw configError({
      place,
      message: 'this is a symbolic link, and no link is followed. Put the file itself here.',
    });
  }
  const config = readYamlConfig(configPath, bytes, configShape);
  if (config.unknownKeys.length > 0) throw configError(...config.unknownKeys);
  return config;
}
