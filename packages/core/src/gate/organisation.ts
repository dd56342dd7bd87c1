import { CouldNotCheck } from '../base/errors';
import { listOrganisationRepositories, type Repository } from '../read/gitea/repositories';
import type { Subject } from '../read/subject/subject';
import type { Progress } from './define-gate';
import { eachItem } from './each-item';

const repositoriesAtOnce = 3;

/** In the order of their names. An empty list is no result, since the token may just not see them. */
export async function repositoriesOf(
  subject: Subject,
  organisation: string,
  whoseToken: "a member's" | "an owner's",
): Promise<Repository[]> {
  const gitea = await subject.requireGitea();
  const [repositories] = await Promise.all([listOrganisationRepositories(gitea, organisation), subject.profile()]);
  if (repositories.length === 0) {
    throw new CouldNotCheck(`${organisation} has no repository that this token can see. Give ${whoseToken} token.`);
  }
  return repositories.sort((a, b) => a.full_name.localeCompare(b.full_name, 'en'));
}

/** Each item stands for one repository. */
export function eachRepository<Item, Row>(
  items: readonly Item[],
  progress: Progress,
  work: (item: Item) => Promise<Row>,
): Promise<Row[]> {
  return eachItem(items, { atOnce: repositoriesAtOnce, progress }, work);
}

/** The state that keeps a repository from taking pull requests, if it has one. */
export function idleStateOf(repository: Repository): 'empty' | 'archived' | 'mirror' | undefined {
  return (['empty', 'archived', 'mirror'] as const).find((state) => repository[state]);
}
