import { posix } from 'node:path';
import { misnamingOf, workflowFolders } from '../../model/workflows/folders';
import type { Snapshot, SnapshotFile } from './snapshot';

/**
 * The files that look like workflows and that no server finds, such as `docs.YML`, and the links that stand in place
 * of a workflows folder. `folder` is the one that the server reads.
 */
export async function findMisnamedWorkflows(snapshot: Snapshot, folder: string | undefined): Promise<SnapshotFile[]> {
  const isUsual = folder === undefined || workflowFolders.includes(folder);
  const places = isUsual ? workflowFolders.map((usual) => posix.dirname(usual)) : [folder];
  const lists = await Promise.all(
    places.map(async (place) => (await snapshot.list(place)) ?? [(await snapshot.find(place)) ?? []].flat()),
  );
  const misnamed: SnapshotFile[] = [];
  for (const file of lists.flat()) {
    const misnaming = misnamingOf(file.path, folder);
    if (misnaming && !(misnaming.isLink && (await leadsTo(folder, file)))) misnamed.push(file);
  }
  return misnamed;
}

/** A link to the folder that is read in any case does no harm. */
async function leadsTo(folder: string | undefined, link: SnapshotFile): Promise<boolean> {
  if (folder === undefined) return false;
  const target = posix.join(posix.dirname(link.path), Buffer.from(await link.read()).toString(), '/');
  return `${folder}/`.startsWith(target);
}
