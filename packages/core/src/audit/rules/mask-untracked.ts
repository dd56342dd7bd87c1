import { uniqueBy } from '../../base/group-by';
import { listed } from '../../base/wording';
import { defineRule, type Found } from '../analysis/define-rule';
import { masksOf, trackingIssuesOf } from '../analysis/issue-references';

export const maskUntracked = defineRule({
  id: 'mask-untracked',
  about: 'A `continue-on-error` names no open issue that tracks its removal.',
  severity: 'warning',
  check: ({ live, issues }) => {
    const masks = live.flatMap(({ jobs }) => jobs).flatMap((job) => masksOf(job).map((mask) => ({ job, mask })));
    const unchecked = new Set<string>();
    const warnings = uniqueBy(masks, ({ mask: { place } }) => `${place.file}:${place.line}`).flatMap(
      ({ job, mask }): Found[] => {
        const named = trackingIssuesOf(mask);
        if (named.some((issue) => issues?.get(issue) === 'open')) return [];
        const unknown = named.filter((issue) => (issues?.get(issue) ?? 'unreadable') === 'unreadable');
        for (const issue of unknown) unchecked.add(issue);
        if (unknown.length > 0) return [];
        return [
          {
            severity: 'warning',
            message: `continue-on-error in ${job.key} has no open tracking issue`,
            explanation: named.length > 0 ? `Its comment names ${listed(named)}: closed, or not there.` : undefined,
            fix: 'remove it, or name an open issue in a comment beside it, as in "# until #123"',
            ...mask.place,
            job: job.key,
          },
        ];
      },
    );
    if (unchecked.size === 0) return warnings;
    const message = `whether the tracking issues of continue-on-error are open was not checked: ${listed([...unchecked], 8)}`;
    return [
      ...warnings,
      { severity: 'note', message, explanation: 'The run is offline, or the token cannot read them.' },
    ];
  },
});
