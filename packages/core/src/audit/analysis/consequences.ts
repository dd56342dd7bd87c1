import type { Job } from '../../model/workflows/workflow';

/** What the jobs after a job can see of how it ended. */
interface Seen {
  readonly legs: readonly string[];
  readonly reported: string;
  readonly assumed: boolean;
  readonly lineage: { readonly success: boolean; readonly failure: boolean };
}

interface Branch<Fate> {
  fate?: Fate;
  readonly next: Map<Fate | Job | undefined, Branch<Fate>>;
}

/**
 * Remembers what became of each job after its needs met given fates. The search fails each job in turn, and most of
 * those failures look the same to the jobs that come later.
 */
export class Consequences<Fate extends Seen> {
  private readonly fates = new Map<string, Fate>();
  private readonly root: Branch<Fate> = { next: new Map() };

  /** One object for all the fates of a job that look the same, so that they can be keys. */
  same(job: Job, fate: Fate): Fate {
    const key = JSON.stringify([job.key, fate.legs, fate.reported, fate.assumed, fate.lineage]);
    const first = this.fates.get(key) ?? fate;
    this.fates.set(key, first);
    return first;
  }

  after(job: Job, needs: readonly (Fate | undefined)[], decide: () => Fate): Fate {
    const branch = needs.reduce<Branch<Fate>>(follow, follow(this.root, job));
    return (branch.fate ??= this.same(job, decide()));
  }
}

function follow<Fate>({ next }: Branch<Fate>, key: Fate | Job | undefined): Branch<Fate> {
  let branch = next.get(key);
  if (!branch) next.set(key, (branch = { next: new Map() }));
  return branch;
}
