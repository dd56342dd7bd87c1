import type { LabelChange, LabelHistory } from '../../model/approvals/labels';
import type { Pull } from './pulls';
import type { TimelineEntry } from './timeline';

/** The labels of a pull request and who changed them. For a merged one, that is how they stood at the merge. */
export function labelHistoryOf(pull: Pull, timeline: readonly TimelineEntry[]): LabelHistory {
  const mergeIndex = pull.merged ? timeline.findIndex(({ type }) => type === 'merge_pull') : -1;
  const end = mergeIndex < 0 ? timeline.length : mergeIndex;
  const present = new Set(pull.labels.map(({ name }) => name));
  for (const { name, added } of changesIn(timeline.slice(end)).reverse()) {
    if (added) present.delete(name);
    else present.add(name);
  }
  return { author: pull.user?.login ?? '', present: [...present], changes: changesIn(timeline.slice(0, end)) };
}

function changesIn(timeline: readonly TimelineEntry[]): LabelChange[] {
  return timeline.flatMap(({ type, label, user, body }) =>
    type === 'label' && label ? [{ name: label.name, user, added: body === '1' }] : [],
  );
}
