import { configPath } from '../../base/config-path';
import type { SnapshotFile } from '../sources/snapshot';
import { configShape, type Config } from './config-shape';
import { configError, readYamlConfig, type ConfigFile } from './read-yaml-config';

/** Reads the file that has the config's name, or nearly that name. */
export async function readConfigFile(file: SnapshotFile): Promise<ConfigFile<Config>> {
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
