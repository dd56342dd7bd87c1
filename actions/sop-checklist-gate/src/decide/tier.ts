import { sameName } from '@molecule/gates-core/base';
import type { Pull } from '@molecule/gates-core/gitea';
import type { Checklist, Mode } from '../checklist';

export interface AddedLabel {
  readonly name: string;
  /** Absent where the timeline does not tell. */
  readonly addedBy?: string;
}

export interface Tier {
  readonly mode: Mode;
  /** The label that sets the mode; absent for the default. */
  readonly label?: string;
  /** Soft labels that nobody but the author is known to have added. */
  readonly ignored: readonly AddedLabel[];
}

/** The pull request's labels to which the checklist gives this mode. */
export function labelsIn(mode: Mode, { labels }: Pull, { tiers }: Checklist): string[] {
  return labels
    .map(({ name }) => name)
    .filter((name) => tiers.some((tier) => tier.mode === mode && sameName(tier.label, name)));
}

export function tierOf(pull: Pull, checklist: Checklist, softLabels: readonly AddedLabel[]): Tier {
  const ignored = softLabels.filter(({ addedBy }) => !addedBy || sameName(addedBy, pull.user?.login ?? ''));
  const [hard] = labelsIn('hard', pull, checklist);
  if (hard !== undefined) return { mode: 'hard', label: hard, ignored };
  const soft = softLabels.find((label) => !ignored.includes(label));
  return { mode: soft ? 'soft' : checklist.defaultMode, label: soft?.name, ignored };
}
