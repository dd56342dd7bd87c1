import {
  compareVersions,
  formatVersion,
  versionTags,
  type Bump,
  type Finding,
  type VersionTag,
} from '@molecule/gates-core/base';
import type { ActionRepository } from './action-repository';
import { chooseVersion } from './choose-version';
import { foreignRepository, numberTaken, olderThanPublished } from './findings';
import { defaultBranch, type Organisation } from './organisation';
import type { PublishedFiles } from './source';

/** What the clone has of one action. */
export interface Candidate {
  readonly action: string;
  readonly files: PublishedFiles;
  readonly commit: string;
  readonly date: string;
  /** Its last tag in the clone, with the files that it had there. */
  readonly tagged?: VersionTag & { readonly files: PublishedFiles };
}

export interface Published {
  readonly action: string;
  /** `repaired`: no new version, but the major tag was not at the newest. */
  readonly change: 'new' | 'repaired' | 'unchanged' | 'refused';
  /** The newest version once the change is made. */
  readonly newest?: VersionTag;
  readonly isPrivate?: boolean;
  readonly findings: readonly Finding[];
}

export interface Publishing {
  readonly org: Organisation;
  readonly bump?: Bump;
  readonly dryRun: boolean;
}

export async function publishAction(
  candidate: Candidate,
  copy: ActionRepository,
  { org, bump, dryRun }: Publishing,
): Promise<Published> {
  const { action } = candidate;
  const existing = org.find(action);
  if (existing) await copy.fetch();
  const isEmpty = await copy.isEmpty();
  if (!isEmpty && !(await copy.isOurs())) {
    return { action, change: 'refused', findings: [foreignRepository(`${org.name}/${action}`)] };
  }

  const branch = existing?.default_branch || defaultBranch;
  const tags = await copy.tags();
  const versions = versionTags(tags, 'v');
  const { newest, findings } = await planVersion(candidate, copy, { versions, branch, bump });
  const isNew = newest !== versions[0];
  const majorTag = `v${newest.version.major}`;
  const isInPlace = tags.some(({ name, commit }) => name === majorTag && commit === newest.commit);
  const change = isNew ? 'new' : isInPlace ? 'unchanged' : 'repaired';
  if (dryRun || change === 'unchanged') return { action, change, newest, findings, isPrivate: existing?.private };

  const repository = isEmpty ? await org.prepare(action) : existing;
  const refs = isNew ? [`refs/heads/${branch}`, `refs/tags/${newest.name}`] : [];
  await copy.push(newest.commit, refs, `refs/tags/${majorTag}`);
  return { action, change, newest, findings, isPrivate: repository?.private };
}

/** The version that is to be the newest: the last published, or one whose commit is made in the copy. */
async function planVersion(
  { action, files, commit: source, date, tagged }: Candidate,
  copy: ActionRepository,
  { versions, branch, bump }: { versions: readonly VersionTag[]; branch: string; bump?: Bump },
): Promise<{ newest: VersionTag; findings: Finding[] }> {
  const tree = await copy.writeTree(files);
  const holdsFiles = async (commit?: string): Promise<boolean> => !!commit && (await copy.treeOf(commit)) === tree;
  const [last] = versions;
  if (last && (await holdsFiles(last.commit))) return { newest: last, findings: [] };

  const isCurrent = !!tagged && (tagged.files === files || (await copy.writeTree(tagged.files)) === tree);
  const sameVersion = isCurrent ? versions.find(({ version }) => !compareVersions(version, tagged.version)) : undefined;
  if (last && sameVersion && !bump && (await holdsFiles(sameVersion.commit))) {
    return { newest: last, findings: [olderThanPublished(action, sameVersion, last)] };
  }

  const version = chooseVersion({ published: last?.version, tagged: tagged && { ...tagged, isCurrent }, bump });
  const name = `v${formatVersion(version)}`;
  const tip = await copy.tipOf(branch);
  const message = `${action} ${name}\n\nSource-Commit: ${source}`;
  const commit = tip && (await holdsFiles(tip)) ? tip : await copy.commit(tree, tip, message, date);
  const disagrees = isCurrent && !bump && compareVersions(version, tagged.version) !== 0;
  return { newest: { name, commit, version }, findings: disagrees ? [numberTaken(tagged, name)] : [] };
}
