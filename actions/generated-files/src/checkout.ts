import { join } from 'node:path';
import { messageOf, UsageError } from '@molecule/gates-core/base';
import { git, leftOutFiles, resolveCommit } from '@molecule/gates-core/sources';

export interface Checkout {
  readonly root: string;
  /** Where the command runs and the paths start: the root, or a folder below it. */
  readonly dir: string;
  /** `HEAD` before the command, which might commit. */
  readonly commit: string;
  /** The paths, from the root, that a sparse checkout left out before the command. */
  readonly leftOut: ReadonlySet<string>;
}

export async function openCheckout(dir: string): Promise<Checkout> {
  // Git's own words tell a missing checkout from a missing git, or from a folder that it distrusts.
  const wayUp = await git(dir, ['rev-parse', '--show-cdup'], { env: { LC_ALL: 'C' } }).catch((error: unknown) => {
    if (!messageOf(error).includes('not a git repository')) throw error;
  });
  const commit = wayUp && (await resolveCommit(dir, 'HEAD'));
  if (!wayUp || !commit) {
    throw new UsageError(`${dir} is not a git checkout with a commit. In a job, check the repository out first.`);
  }
  const root = join(dir, wayUp.toString().trim());
  return { root, dir, commit, leftOut: new Set((await leftOutFiles(root)).map(String)) };
}
