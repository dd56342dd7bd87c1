import type { Finding } from '../../base/finding';
import { whyHidden } from '../../model/workflows/folders';
import { findMisnamedWorkflows } from '../sources/misnamed-workflows';
import type { Snapshot } from '../sources/snapshot';

/** Names each file that was passed over for its name. With `base`, only those that differ from there. */
export async function misnamedCaveats(
  snapshot: Snapshot,
  folder: string | undefined,
  base?: Snapshot,
): Promise<Finding[]> {
  const misnamed = await findMisnamedWorkflows(snapshot, folder);
  const old = await Promise.all(misnamed.map(async ({ path }) => base?.find(path)));
  return misnamed
    .filter(({ id }, index) => id === undefined || id !== old[index]?.id)
    .map(({ path }) => {
      const { reason, fix } = whyHidden(path, folder);
      const message = `the server never reads \`${path}\`, because ${reason}`;
      return { rule: 'workflow-hidden', severity: 'warning', message, fix, file: path, line: 1 };
    });
}
