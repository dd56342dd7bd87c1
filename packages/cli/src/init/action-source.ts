import { CouldNotCheck, oncePerKey, UsageError, type Tag } from '@molecule/gates-core/base';
import { serverUrlOf, text } from '@molecule/gates-core/gate';
import { getRepository, Gitea, listTags, unlessRefused } from '@molecule/gates-core/gitea';
import type { Subject } from '@molecule/gates-core/subject';
import { orgInput } from '../publish/org-input';

export const sourceInputs = {
  'actions-org': orgInput,
  'actions-url': text({
    about: "The server that holds the actions, if it is not the repository's. It gets no token.",
    placeholder: 'URL',
  }),
};

export interface Published {
  readonly tags: readonly Tag[];
  readonly isPrivate: boolean;
}

/** Where our actions are published. Each of their repositories is read once, however many projects ask. */
export interface ActionSource {
  readonly org: string;
  /** The server of an action whose address names none. Absent offline. */
  readonly serverUrl?: string;
  /** `undefined` if the server shows no such repository. */
  lookUp(serverUrl: string, repo: string): Promise<Published | undefined>;
}

export async function openActionSource(
  subject: Subject,
  { 'actions-org': org, 'actions-url': given }: { 'actions-org': string; 'actions-url'?: string },
): Promise<ActionSource> {
  const own = await subject.gitea();
  const { offline, silenceSeconds, firstRetrySeconds } = subject.settings;
  if (offline && given !== undefined)
    throw new UsageError('--actions-url names a server to ask, and --offline forbids that. Leave out one.');
  const server = oncePerKey((serverUrl: string) => {
    const gitea = serverUrl === own?.url ? own : new Gitea({ serverUrl, silenceSeconds, firstRetrySeconds });
    return oncePerKey((repo: string) => readPublished(gitea, repo));
  });
  return {
    org,
    serverUrl: given === undefined ? own?.url : serverUrlOf(given),
    lookUp: (serverUrl, repo) => server(serverUrl)(repo),
  };
}

async function readPublished(gitea: Gitea, name: string): Promise<Published | undefined> {
  const repo = gitea.repo(name);
  const [repository, tags] = await Promise.all([
    unlessRefused([404], getRepository(repo)),
    unlessRefused([404], listTags(repo)),
  ]);
  if (!repository?.empty && !repository !== !tags) {
    throw new CouldNotCheck(`${gitea.url} gave conflicting answers on whether ${name} exists. Run again.`);
  }
  return repository && { tags: tags ?? [], isPrivate: repository.private };
}
