import type { Profile } from '../../model/profile/profile';
import {
  isIgnored,
  type IgnoredWorkflow,
  type Undecided,
  type Workflow,
  type WorkflowSet,
} from '../../model/workflows/workflow';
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
  const { folder, files } = await findWorkflowFiles(snapshot, profile, options.folder);
  const { only, parser = new WorkflowParser(profile) } = options;
  const readings = await parser.readAll(only ? files.filter(only) : files, folder);
  const loaded = await Promise.all(
    readings.map(async (read) => {
      if (isIgnored(read)) return { read: servesRunners(read, profile) ?? read, undecided: [] };
      const resolved = await resolveCalls(read, snapshot, parser, { ...options, folder });
      return profile.expandsCalledWorkflows
        ? resolved
        : { ...resolved, undecided: callsWithUnknownNames(read, profile) };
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

function callsWithUnknownNames({ file, jobs }: Workflow, profile: Profile): Undecided[] {
  return jobs.flatMap(({ key, uses, runsOn }) => {
    if (!profile.calledJobsPostUnknownNames || !uses || runsOn) return [];
    const reason = `the job \`${key}\` calls ${uses.text}, and we do not know the names that ${profile.title} gives its jobs`;
    return [{ file, uses: uses.text, place: uses.place, reason }];
  });
}

/** Where the runner reads a called file, it does no harm that the server ignores one which is only ever called. */
function servesRunners({ workflow, crashesEvent }: IgnoredWorkflow, profile: Profile): Workflow | undefined {
  const isOnlyCalled = workflow?.callable && workflow.triggers.length === 1 && workflow.jobs.length > 0;
  return isOnlyCalled && !crashesEvent && !profile.expandsCalledWorkflows ? workflow : undefined;
}
