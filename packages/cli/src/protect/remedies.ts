import { audit, withRemedies } from '@molecule/gates-core/audit';
import type { Finding, Remedy } from '@molecule/gates-core/base';
import type { Draft } from './draft';
import type { Trial } from './trial';

/** Takes the remedies that change only patterns. Without `prune`, only what a safe one adds. */
export function followRemedies(draft: Draft, prune: boolean): void {
  const chosen = draft.trials().flatMap((trial) =>
    withRemedies(audit(trial.analysis).findings, trial.analysis).flatMap((finding) => {
      const patterns = choose(finding, trial, prune)?.patterns;
      return patterns ? [{ ...patterns, why: finding.message }] : [];
    }),
  );
  draft.add(chosen.flatMap(({ add, why }) => add.map((pattern) => ({ pattern, why }))));
  if (!prune) return;
  for (const { add, remove, why } of chosen) {
    if (add.every((pattern) => draft.requires(pattern))) draft.remove(remove.map((pattern) => ({ pattern, why })));
  }
}

function choose({ remedies = [], kind }: Finding, trial: Trial, prune: boolean): Remedy | undefined {
  const own = remedies.filter(({ edits, patterns }) => patterns && !edits?.length);
  const safe = own.find((remedy) => remedy.safe);
  if (safe || !prune || !kind) return safe;
  // To stop requiring a job that exists is the user's decision. So is passing over a better remedy in the files.
  return own.find((remedy) => {
    const { add = [], remove = [] } = remedy.patterns ?? {};
    const replacesDead = remove.length > 0 && remove.every((pattern) => trial.isDead(pattern));
    return add.length > 0 && (replacesDead || remedy === remedies[0]);
  });
}
