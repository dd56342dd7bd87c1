import { configPath } from '@molecule/gates-core/base';
import { loadConfig } from '@molecule/gates-core/config';
import { changedFiles, trackedFiles, type Snapshot, type SnapshotFile } from '@molecule/gates-core/sources';
import type { Change, Subject } from '@molecule/gates-core/subject';
import * as v from 'valibot';
import { policyOf, type Policy } from './policy';
import { Renames } from './renames';

/** What is looked at, and by which rules. */
export interface Scope {
  readonly policy: Policy;
  readonly head: Snapshot;
  /** Without the config, which has to spell the banned text. */
  readonly files: readonly SnapshotFile[];
  /** Whether the head has another config than the one that judges it. */
  readonly changesConfig: boolean;
  /** What each file was before the change, under the same name. Absent where every file is judged whole. */
  readonly edited?: ReadonlyMap<SnapshotFile, SnapshotFile>;
  readonly renames?: Renames;
  /** The head is the very commit that it is compared with. */
  readonly isNoChange?: boolean;
}

const pushShape = v.object({ before: v.pipe(v.string(), v.regex(/^[0-9a-f]{40,64}$/)) });
const isNotConfig = ({ path }: SnapshotFile): boolean => path !== configPath;

export async function everyFile(subject: Subject): Promise<Scope> {
  const [config, head, target] = await Promise.all([
    subject.config(),
    subject.revisions.files(),
    subject.revisions.target(),
  ]);
  const policy = policyOf(config);
  const files = await filesToScan(head, subject.settings.dir);
  const changesConfig =
    target !== undefined && (await target.find(configPath))?.id !== (await head.find(configPath))?.id;
  return { policy, head, files: files.filter(isNotConfig), changesConfig };
}

export async function addedByChange(subject: Subject): Promise<Scope> {
  const change = await changeOf(subject);
  if (!change) return everyFile(subject);
  const { base, head, target } = change;
  const policy = policyOf(await loadConfig(target));
  const changes = await changedFiles(base, head);
  return {
    policy,
    head,
    files: changes.flatMap(({ after }) => after ?? []).filter(isNotConfig),
    changesConfig: changes.some(({ path }) => path === configPath),
    edited: new Map(changes.flatMap(({ before, after }) => (before && after ? [[after, before] as const] : []))),
    renames: new Renames(changes),
    isNoChange: base.commit === head.commit,
  };
}

/**
 * A push to the target branch is measured from where the branch stood, since against its tip it adds nothing.
 * `undefined` for the push that creates that branch, which adds every file.
 */
async function changeOf(subject: Subject): Promise<Change | undefined> {
  const { job, base, head, pull } = subject.settings;
  const { commits, change } = subject.revisions;
  const isNamed = (base ?? head ?? pull) !== undefined;
  if (isNamed || job?.event !== 'push' || !job.sha || !v.is(pushShape, job.payload)) return change();
  if (job.ref !== `refs/heads/${await subject.branch()}`) return change();
  if (/^0+$/.test(job.payload.before)) return undefined;
  const [target, pushed] = await Promise.all([commits.open(job.payload.before), commits.open(job.sha)]);
  return { target, head: pushed, base: await commits.mergeBase(target.commit, pushed.commit) };
}

/** In a checkout's folder, the files that git tracks; in a folder that is none, all of them. */
async function filesToScan(snapshot: Snapshot, dir: string | undefined): Promise<readonly SnapshotFile[]> {
  const tracked = snapshot.commit === undefined && dir ? await trackedFiles(dir) : undefined;
  return tracked ?? (await snapshot.list('')) ?? [];
}
