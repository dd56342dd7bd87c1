import type { Profile } from '../../model/profile/profile';
import { isIgnored, type Workflow, type WorkflowSet } from '../../model/workflows/workflow';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';
import { findWorkflowFiles } from '../sources/workflow-files';
import { resolveCalls, type CallOptions } from './resolve-calls';
import { WorkflowParser } from './workflow-parser';

export interface LoadOptions extends CallOptions {
  /** Reads just these files, and those that they call. */
  readonly only?: (file: SnapshotFile) => boolean;
  /** One for the same profile that may have read some of the files already. */
  readonly parser?: WorkflowParser;
}

/** The workflows of a snapshot as one Gitea release reads them, with their calls looked up where it expands them. */
export async function loadWorkflows(
  snapshot: Snapshot,
  profile: Profile,
  options: LoadOptions = {},
): Promise<WorkflowSet> {
  const { folder, files } = await findWorkflowFiles(snapshot, options.folder);
  const { only, parser = new WorkflowParser(profile) } = options;
  const readings = await parser.readAll(only ? files.filter(only) : files, folder);
  const loaded = await Promise.all(
    readings.map(async (read) => {
      if (isIgnored(read) || !profile.expandsCalledWorkflows) return { read, undecided: [] };
      return resolveCalls(read, snapshot, parser, { ...options, folder });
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
