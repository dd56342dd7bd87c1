import { once, oncePerKey } from '../../base/once';
import type { Profile } from '../../model/profile/profile';
import type { WorkflowSet } from '../../model/workflows/workflow';
import { getRepository } from '../gitea/repositories';
import type { Snapshot, SnapshotFile } from '../sources/snapshot';
import { Subject } from '../subject/subject';
import { readDisabledWorkflows, type DisabledWorkflows } from './disabled-workflows';
import { loadWorkflows } from './load-workflows';
import { openRepository } from './open-repository';
import { WorkflowParser } from './workflow-parser';

interface Which {
  /** Reads just these files, and those that they call. */
  readonly only?: (file: SnapshotFile) => boolean;
  /** By default the server's. */
  readonly profile?: Profile;
}

/** A subject's workflows, at any commit. Each file, and each repository that is called, is read once. */
class WorkflowReader {
  readonly parserFor = oncePerKey((profile: Profile) => new WorkflowParser(profile));

  /** Their ids, and a caveat where the server cannot tell. */
  readonly disabled = once(async (): Promise<DisabledWorkflows> => {
    const repo = await this.subject.repo();
    return repo ? readDisabledWorkflows(repo, this.subject.settings.job?.pull) : { ids: [], caveats: [] };
  });

  private readonly open = oncePerKey((name: string) =>
    oncePerKey(async (ref: string) => openRepository(await this.subject.requireGitea(), name, ref)),
  );

  /** Whether another repository is private while the subject's is public. */
  private readonly isMorePrivate = oncePerKey(async (name: string) => {
    const own = await this.subject.requireRepo();
    return (await getRepository(own.gitea.repo(name))).private && !(await getRepository(own)).private;
  });

  constructor(private readonly subject: Subject) {}

  async at(snapshot: Snapshot, which: Which = {}): Promise<WorkflowSet> {
    const gitea = await this.subject.gitea();
    const profile = which.profile ?? (await this.subject.profile());
    return loadWorkflows(snapshot, profile, {
      folder: this.subject.settings.workflowsDir,
      only: which.only,
      parser: this.parserFor(profile),
      serverUrl: gitea?.url,
      openRepository:
        gitea &&
        (async (name, ref) => {
          const opened = await this.open(name)(ref);
          const isClosed =
            typeof opened !== 'string' && profile.publicCannotCallPrivate && (await this.isMorePrivate(name));
          return isClosed ? 'private' : opened;
        }),
    });
  }
}

export function workflowsOf(subject: Subject): WorkflowReader {
  return subject.part(WorkflowReader);
}
