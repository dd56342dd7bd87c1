import type { Profile } from '../profile';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';
import { findWorkflowFiles } from './discovery';
import { readWorkflowFiles } from './read-cached';
import { resolveCalls, type CallOptions } from './resolve-calls';
import { isIgnored, type Workflow, type WorkflowSet } from './workflow';

export interface LoadOptions extends CallOptions {
  /** Reads just these files, and those that they call. */
  readonly only?: (file: SnapshotFile) => boolean;
}

/** The workflows of a snapshot as one Gitea release reads them, with their calls looked up where it expands them. */
export async function loadWorkflows(
  snapshot: Snapshot,
  profile: Profile,
  options: LoadOptions = {},
): Promise<WorkflowSet> {
  const { folder, files } = await findWorkflowFiles(snapshot, options.folder);
  const readings = await readWorkflowFiles(options.only ? files.filter(options.only) : files, profile, folder);
  const loaded = await Promise.all(
    readings.map(async (read) => {
      if (isIgnored(read) || !profile.expandsCalledWorkflows) return { read, undecided: [] };
      return resolveCalls(read, snapshot, profile, { ...options, folder });
    }),
  );
  const all = loaded.map(({ read }) => read);
  return {
    folder,
    workflows: all.filter((read): read is Workflow => !isIgnored(read)),
    ignored: all.filter(isIgnored),
    undecided: loaded.flatMap(({ undecided }) => undecided),
  };
}
