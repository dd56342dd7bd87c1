import { CouldNotCheck, listed, versionTags, type Finding, type VersionTag } from '@molecule/gates-core/base';
import { getRepository, listTags, unlessRefused, type Gitea } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import { shortForm, unreadableByRunners } from '../publish/findings';
import { takesFullUrls, usesLine } from '../publish/pin';

export interface FoundActions {
  readonly usesLine: (action: string) => string;
  readonly findings: readonly Finding[];
}

/** How to name each action: pinned to its newest version where the server has one, else by `v1`. */
export async function findActions(
  gitea: Gitea | undefined,
  org: string,
  actions: string[],
  profile: Profile,
): Promise<FoundActions> {
  const home = { serverUrl: gitea?.url, org };
  const found = gitea ? await Promise.all(actions.map((action) => findAction(gitea, `${org}/${action}`))) : [];
  const pinOf = (action: string): VersionTag | undefined => found[actions.indexOf(action)]?.pin;
  const unpinned = actions.filter((action) => !pinOf(action));
  const hidden = actions.filter((_, index) => found[index]?.isPrivate).map((action) => `${org}/${action}`);
  const notFound: Finding = {
    rule: 'init-not-pinned',
    severity: 'warning',
    message: gitea
      ? `no version of ${listed(unpinned)} is to be seen in ${gitea.url}/${org}, so the workflow names v1`
      : 'offline, the actions cannot be looked up, so the workflow names v1',
    fix: `before you require the patterns, see that "gates publish" has put the actions into ${org}, or name their place with --org and --actions-url`,
  };
  return {
    usesLine: (action) => usesLine(home, action, pinOf(action)),
    findings: [
      ...(unpinned.length > 0 ? [notFound] : []),
      ...(hidden.length > 0 ? [unreadableByRunners(listed(hidden))] : []),
      ...(actions.length > 0 && !takesFullUrls(home) ? [shortForm(profile)] : []),
    ],
  };
}

async function findAction(gitea: Gitea, name: string): Promise<{ pin?: VersionTag; isPrivate?: boolean }> {
  const repo = gitea.repo(name);
  const [repository, tags] = await Promise.all([
    unlessRefused([404], getRepository(repo)),
    unlessRefused([404], listTags(repo)),
  ]);
  if (!repository?.empty && !repository !== !tags) {
    throw new CouldNotCheck(`${gitea.url} both shows and denies ${name}. Run again.`);
  }
  return { pin: versionTags(tags ?? [], 'v')[0], isPrivate: repository?.private };
}
