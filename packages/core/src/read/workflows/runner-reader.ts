import { once } from '../../base/once';
import { resolveProfile } from '../../model/profile/profile';
import type { Repo } from '../gitea/gitea';
import { listAllRunners, listOwnRunners, type Runner } from '../gitea/runners';
import type { Subject } from '../subject/subject';

/** The runners that can take a subject's jobs, as far as the server tells this token. */
class RunnerReader {
  /** The repository, if the release lists runners and the token administers it, as every list asks. */
  private readonly listable = once(async (): Promise<Repo | undefined> => {
    const repo = await this.subject.repo();
    if (!repo || !resolveProfile(await repo.gitea.version()).profile.listsRunners) return undefined;
    return (await this.subject.repository()).permissions?.admin ? repo : undefined;
  });

  private readonly ofServer = once(async (): Promise<Runner[] | undefined> => {
    const repo = await this.listable();
    return repo && listAllRunners(repo);
  });

  /** `undefined` where there can be more: only a whole list proves that no runner has a label. */
  readonly all = once(async (): Promise<Runner[] | undefined> => {
    const runners = await this.ofServer();
    // Where runners are started on demand, the list shows only those of this moment.
    if (!runners || runners.some(({ ephemeral }) => ephemeral)) return undefined;
    // The order follows each runner's last call, so a runner that comes twice has pushed another out of the pages.
    return new Set(runners.map(({ id }) => id)).size === runners.length ? enabled(runners) : undefined;
  });

  /** Those that the token may list. They prove only that a label exists. */
  readonly some = once(async (): Promise<Runner[]> => {
    const repo = await this.listable();
    return enabled((await this.ofServer()) ?? (repo ? await listOwnRunners(repo) : []));
  });

  constructor(private readonly subject: Subject) {}
}

function enabled(runners: readonly Runner[]): Runner[] {
  return runners.filter(({ disabled }) => !disabled);
}

export function runnersOf(subject: Subject): RunnerReader {
  return subject.part(RunnerReader);
}
