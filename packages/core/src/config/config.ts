import type { Snapshot } from '../sources/snapshot';
import { configShape, type Config } from './config-shape';
import { configError, readYamlConfig, type ConfigFile } from './read-yaml-config';

export const configPath = '.gitea/gates.yaml';
const misnamedConfigPath = '.gitea/gates.yml';

/** The repository's config, or the defaults if it has none. */
export async function loadConfig(snapshot: Snapshot): Promise<ConfigFile<Config>> {
  const file = await snapshot.find(configPath);
  if (!file && (await snapshot.find(misnamedConfigPath))) {
    throw configError({ place: { file: misnamedConfigPath, line: 1 }, message: `rename this file to ${configPath}.` });
  }
  const config = readYamlConfig(configPath, (await file?.read()) ?? new Uint8Array(), configShape);
  if (config.unknownKeys.length > 0) throw configError(...config.unknownKeys);
  return config;
}
