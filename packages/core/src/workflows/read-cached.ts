import type { Profile } from '../profile';
import type { SnapshotFile } from '../sources/snapshot';
import { enforceLimit } from './limits';
import { readWorkflow } from './read-workflow';
import type { IgnoredWorkflow, Workflow } from './workflow';

type Reading = Promise<Workflow | IgnoredWorkflow>;

const readings = new WeakMap<Profile, Map<string, Reading>>();

/** Reads a workflow file once for each content and profile, so that commits share what they have in common. */
export function readWorkflowFile(file: SnapshotFile, profile: Profile, folder?: string): Reading {
  const read = async (): Reading => {
    enforceLimit('bytes', file.size, file.path);
    return readWorkflow(file.path, await file.read(), profile, folder);
  };
  if (file.id === undefined) return read();

  const known = readings.get(profile) ?? new Map<string, Reading>();
  readings.set(profile, known);
  const key = JSON.stringify([file.id, file.path, folder]);
  const reading =
    known.get(key) ??
    read().catch((error: unknown) => {
      known.delete(key);
      throw error;
    });
  known.set(key, reading);
  return reading;
}
