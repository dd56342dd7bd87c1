import { listed, versionTags, type Finding, type VersionTag } from '@molecule/gates-core/base';
import type { Profile } from '@molecule/gates-core/profile';
import { shortForm, unreadableByRunners } from '../publish/findings';
import { takesFullUrls, usesLine } from '../publish/pin';
import type { ActionSource } from './action-source';

export interface FoundActions {
  readonly usesLine: (action: string) => string;
  readonly findings: readonly Finding[];
}

/** How to name each action: pinned to its newest version where the server has one, else by `v1`. */
export async function findActions(source: ActionSource, actions: string[], profile: Profile): Promise<FoundActions> {
  const { serverUrl, org } = source;
  const found = serverUrl ? await Promise.all(actions.map((name) => source.lookUp(serverUrl, `${org}/${name}`))) : [];
  const pinOf = (action: string): VersionTag | undefined =>
    versionTags(found[actions.indexOf(action)]?.tags ?? [], 'v')[0];
  const unpinned = actions.filter((action) => !pinOf(action));
  const hidden = actions.filter((_, index) => found[index]?.isPrivate).map((action) => `${org}/${action}`);
  const names = listed(unpinned.map((action) => `\`${action}\``));
  const notFound: Finding = {
    rule: 'init-not-pinned',
    severity: 'warning',
    message: serverUrl
      ? `${serverUrl}/${org} shows no version of ${names}, so the workflow names \`v1\``
      : 'offline, the actions cannot be looked up, so the workflow names `v1`',
    fix: `before you require the job, make sure that \`gates publish\` has put the actions into \`${org}\`, or name their place with --actions-org and --actions-url`,
  };
  return {
    usesLine: (action) => usesLine(source, action, pinOf(action)),
    findings: [
      ...(unpinned.length > 0 ? [notFound] : []),
      ...(hidden.length > 0 ? [unreadableByRunners(listed(hidden))] : []),
      ...(actions.length > 0 && !takesFullUrls(source) ? [shortForm(profile)] : []),
    ],
  };
}
