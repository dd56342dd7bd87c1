import * as v from 'valibot';
import { configPath } from '../../base/config-path';
import type { Snapshot } from '../sources/snapshot';
import { configShape, type Config } from './config-shape';
import type { ConfigFile } from './read-yaml-config';

const misnamedConfigPath = '.gitea/gates.yml';

/** The repository's config, or the defaults if it has none. */
export async function loadConfig(snapshot: Snapshot): Promise<ConfigFile<Config>> {
  const file = await snapshot.find(configPath);
  if (!file && !(await snapshot.find(misnamedConfigPath))) {
    return { value: v.parse(configShape, {}), unknownKeys: [], placeOf: () => ({ file: configPath, line: 1 }) };
  }
  // Loaded on demand, so that a repository without a config does not pay for the YAML library.
  const { configError, readYamlConfig } = await import('./read-yaml-config');
  if (!file) {
    throw configError({ place: { file: misnamedConfigPath, line: 1 }, message: `rename this file to ${configPath}.` });
  }
  const config = readYamlConfig(configPath, await file.read(), configShape);
  if (config.unknownKeys.length > 0) throw configError(...config.unknownKeys);
  return config;
}
