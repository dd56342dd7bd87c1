import { listed } from '@molecule/gates-core/base';
import type { Pull, Status } from '@molecule/gates-core/gitea';
import { contextsOf, type PostedContext, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import type { Protection } from '@molecule/gates-core/protection';

/** A pull request, with what was posted on it. */
export interface PastPull {
  readonly pull: Pull;
  /** Its last head. */
  readonly head: string;
  readonly headMessage: string;
  readonly mergedAt?: string;
  /** Every status of the head, in the order of posting. */
  readonly statuses: readonly Status[];
  /** The same for each of its last commits, the head included. */
  readonly commits: ReadonlyMap<string, readonly Status[]>;
  /** Every context that the head's workflows can post. */
  readonly posters: readonly PostedContext[];
  /** Today's rule of its target. Absent where that branch is gone. */
  readonly protection?: Protection;
  /** The required patterns whose job the target gained only after the merge. */
  readonly laterPatterns: readonly string[];
}

export function postersOf({ workflows }: WorkflowSet, profile: Profile): PostedContext[] {
  return workflows.flatMap((workflow) => contextsOf(workflow, profile));
}

/** Whether jobs of several workflow files post under this name, so that its statuses are not those of one job. */
export function isShared(context: string, posters: readonly PostedContext[]): boolean {
  return new Set(posters.filter((posted) => posted.context === context).map(({ workflow }) => workflow)).size > 1;
}

/** "#3, #4 and #7" */
export function numbersOf(pulls: readonly { readonly pull: Pull }[]): string {
  return listed(
    pulls.map(({ pull }) => `#${pull.number}`),
    8,
  );
}
