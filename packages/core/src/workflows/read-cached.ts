import { once } from '../once';
import type { Profile } from '../profile';
import type { SnapshotFile } from '../sources/snapshot';
import { enforceLimit } from './limits';
import { readWorkflow } from './read-workflow';
import { isIgnored, type IgnoredWorkflow, type Workflow } from './workflow';

type Reading = Workflow | IgnoredWorkflow;
type Fetched = Promise<() => Reading>;

const fetched = new WeakMap<Profile, Map<string, Fetched>>();

export async function readWorkflowFile(file: SnapshotFile, profile: Profile, folder?: string): Promise<Reading> {
  return (await fetchWorkflowFile(file, profile, folder))();
}

/** Reads files side by side. The limits on all of them together are kept between one file's parsing and the next's. */
export async function readWorkflowFiles(
  files: readonly SnapshotFile[],
  profile: Profile,
  folder?: string,
): Promise<Reading[]> {
  let [bytes, parts] = [0, 0];
  for (const { path, size } of files) {
    enforceLimit('bytes', size, path);
    enforceLimit('allBytes', (bytes += size), path);
    enforceLimit('allParts', ++parts, path);
  }
  return Promise.all(
    files.map(async (file) => {
      const parse = await fetchWorkflowFile(file, profile, folder);
      enforceLimit('allParts', parts, file.path);
      const reading = parse();
      const { jobs = [] } = (isIgnored(reading) ? reading.workflow : reading) ?? {};
      for (const { legs, steps } of jobs) parts += 1 + legs.length + steps.length;
      enforceLimit('allParts', parts, file.path);
      return reading;
    }),
  );
}

/** A file is fetched and parsed once for each content and profile, so that commits share what they have in common. */
function fetchWorkflowFile(file: SnapshotFile, profile: Profile, folder?: string): Fetched {
  const fetch = async (): Fetched => {
    enforceLimit('bytes', file.size, file.path);
    const bytes = await file.read();
    return once(() => readWorkflow(file.path, bytes, profile, folder));
  };
  if (file.id === undefined) return fetch();

  const known = fetched.get(profile) ?? new Map<string, Fetched>();
  fetched.set(profile, known);
  const key = JSON.stringify([file.id, file.path, folder]);
  const fetching =
    known.get(key) ??
    fetch().catch((error: unknown) => {
      known.delete(key);
      throw error;
    });
  known.set(key, fetching);
  return fetching;
}
