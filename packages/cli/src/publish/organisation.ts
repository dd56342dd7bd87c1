import { CouldNotCheck, once } from '@molecule/gates-core/base';
import { listOrganisationRepositories, unlessRefused, type Gitea, type Repository } from '@molecule/gates-core/gitea';
import * as v from 'valibot';

export const defaultBranch = 'main';

const organisation = v.object({ visibility: v.string() });
const repository = v.object({ private: v.boolean() });

/** The organisation that is published to, as it stood when the run began. */
export class Organisation {
  private constructor(
    readonly gitea: Gitea,
    readonly name: string,
    /** Absent if there is no such organisation yet. */
    readonly visibility: string | undefined,
    private readonly repositories: readonly Repository[],
  ) {}

  static async read(gitea: Gitea, name: string): Promise<Organisation> {
    const [found, repositories] = await Promise.all([
      unlessRefused([404], gitea.api.get(['orgs', name], organisation)),
      unlessRefused([404], listOrganisationRepositories(gitea, name)),
    ]);
    if (!found !== !repositories) {
      throw new CouldNotCheck(
        `${gitea.url} gave conflicting answers on whether the organisation ${name} exists. Run again.`,
      );
    }
    return new Organisation(gitea, name, found?.visibility, repositories ?? []);
  }

  find(action: string): Repository | undefined {
    const wanted = `${this.name}/${action}`.toLowerCase();
    return this.repositories.find(({ full_name: name }) => name.toLowerCase() === wanted);
  }

  private readonly ensureExists = once(async (): Promise<void> => {
    if (this.visibility !== undefined) return;
    const { api } = this.gitea;
    await unlessMadeAnyway(
      api.write('POST', ['orgs'], { username: this.name, visibility: 'public' }, organisation),
      () => api.get(['orgs', this.name], organisation),
    );
  });

  /** Makes the action's repository ready for its first push. A server may force it to be private. */
  async prepare(action: string): Promise<{ private: boolean }> {
    await this.ensureExists();
    const description = 'A Molecule Gates action, written by "gates publish".';
    const wanted = { name: action, description, private: false, default_branch: defaultBranch };
    const { api } = this.gitea.repo(`${this.name}/${action}`);
    const made =
      this.find(action) ??
      (await unlessMadeAnyway(this.gitea.api.write('POST', ['orgs', this.name, 'repos'], wanted, repository), () =>
        api.get([], repository),
      ));
    // It has no workflow of its own, and a stranger's pull request should not bring one to the server's runners.
    if (!made.private) await api.write('PATCH', [], noActions, repository);
    return made;
  }
}

const noActions = { has_actions: false };

/** Another run may have made it first, or only the answer may have been lost. */
async function unlessMadeAnyway<Made>(making: Promise<Made>, look: () => Promise<Made>): Promise<Made> {
  try {
    return await making;
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    return look().catch(() => Promise.reject(error));
  }
}
