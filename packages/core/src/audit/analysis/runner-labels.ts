import { evaluateTemplate } from '../../model/expressions/evaluate';
import { referencesIn } from '../../model/expressions/inspect';
import { toText } from '../../model/expressions/operations';
import { complete, type Scope } from '../../model/expressions/scope';
import { hasExpression } from '../../model/expressions/template';
import type { Profile } from '../../model/profile/profile';
import { creationScope } from '../../model/workflows/server-expressions';
import type { Job, Leg } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';

/** What a job, or one leg of it, asks of a runner. */
export type Wish =
  | { readonly labels: readonly string[] }
  /** No runner can have what the server makes of the expression. */
  | { readonly unusable: 'needs' | 'list' }
  /** Only the server knows the value of this expression. */
  | { readonly open: string };

/** The labels of a runner that was registered with its defaults. */
export const defaultLabels: readonly string[] = ['ubuntu-latest', 'ubuntu-24.04', 'ubuntu-22.04', 'ubuntu-20.04'];

/** The server fills in `runs-on` when it creates the run, each label as one text. */
export function wishOf({ runsOn }: Job, leg: Leg | undefined, github: Scope['github'], profile: Profile): Wish {
  const labels: string[] = [];
  for (const written of runsOn?.labels ?? []) {
    const readsNeeds = hasExpression(written) && referencesIn(written).some((path) => /^needs\b/.test(path));
    if (readsNeeds && profile.runsOnReadsNeeds) return { open: written };
    const scope = creationScope(leg, { github });
    const result = evaluateTemplate(written, scope);
    // A list that stands in for a missing variable shows that the variable holds a list too.
    const likely = result.kind === 'unknown' ? evaluateTemplate(written, { ...scope, vars: complete({}) }) : result;
    if (likely.kind === 'value' && Array.isArray(likely.value))
      return profile.runsOnReadsNeeds ? { open: written } : { unusable: 'list' };
    if (result.kind === 'unknown') return { open: written };
    const label = result.kind === 'value' ? toText(result.value) : '';
    if (readsNeeds && label === '') return { unusable: 'needs' };
    labels.push(label);
  }
  return { labels };
}

/** The labels of each runner, as far as they are known. Those that the user names are taken for one runner's. */
export function knownRunners({ runners, profile }: BranchFacts): readonly (readonly string[])[] | undefined {
  return profile.runner.labels ? [profile.runner.labels] : runners?.map(({ labels }) => labels);
}
