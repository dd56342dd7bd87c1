import { configPath } from '../../base/config-path';
import { uniqueBy } from '../../base/group-by';
import { counted, listed } from '../../base/wording';
import type { ContinueOnError, Job } from '../../model/workflows/workflow';
import type { Analysis } from '../analysis/analysis';
import { defineRule, lineOf, type Found } from '../analysis/define-rule';
import { doubtNote } from '../analysis/doubts';
import { masksOf, trackingIssuesOf } from '../analysis/issue-references';
import { isReadLater } from '../analysis/later-steps';
import { maskedStep } from './masked-step';

interface Mask {
  readonly job: Job;
  readonly mask: ContinueOnError;
}

export const maskUntracked = defineRule({
  id: 'mask-untracked',
  about: 'A `continue-on-error` names no open issue that tracks its removal.',
  severity: 'note',
  oneFindingFor: 'job',
  check: (analysis) => {
    const { issues } = analysis;
    const masks = uniqueBy(masksToTrack(analysis), ({ mask: { place } }) => `${place.file}:${place.line}`).filter(
      ({ mask }) =>
        !trackingIssuesOf(mask).some((issue) => issues?.get(issue) === 'open' && !isTooOld(issue, analysis)),
    );
    const unreadOf = ({ mask }: Mask): string[] =>
      trackingIssuesOf(mask).filter((issue) => (issues?.get(issue) ?? 'unreadable') === 'unreadable');
    const untracked = masks.filter((each) => unreadOf(each).length === 0).map((each) => describe(each, analysis));
    const unread = [...new Set(masks.flatMap(unreadOf))];
    if (unread.length === 0) return untracked;
    const hasShortName = unread.some((issue) => /^[^/#]+#/.test(issue));
    const words = {
      message: `whether the tracking issues of \`continue-on-error\` are open was not checked: ${listed(unread, 8)}`,
      explanation: 'The run is offline, or the token cannot read them.',
      fix: hasShortName
        ? `say which repository each short name stands for, under "repositories" in ${configPath}`
        : undefined,
    };
    return [...untracked, doubtNote({ kind: 'unread-issue', patterns: [] }, words)];
  },
});

/** A team that sets this rule's severity tracks every mask. Other teams are told only about the masks in jobs of pull requests. */
function masksToTrack(analysis: Analysis): Mask[] {
  const { live, policy } = analysis;
  const tracksAll = policy?.levels?.['mask-untracked'] !== undefined;
  const onPulls = new Set(
    analysis
      .runs()
      .flatMap(({ graph }) => graph.workflow.jobs.flatMap((job) => [job, ...(job.called?.jobs ?? [])]))
      .map(({ place }) => place.file),
  );
  // `masked-step` has more to say about these.
  const holes = new Set(tracksAll ? [] : maskedStep.check(analysis).map(lineOf));
  return live
    .filter(({ file }) => tracksAll || onPulls.has(file))
    .flatMap(({ jobs }) => jobs)
    .flatMap((job) => {
      const hiding = job.steps.filter((step) => step.continueOnError?.masks && !isReadLater(step, job, 'outcome'));
      return masksOf({ ...job, steps: hiding }).map((mask) => ({ job, mask }));
    })
    .filter(({ mask }) => !holes.has(lineOf(mask.place)));
}

function isTooOld(issue: string, { issueAges, policy }: Analysis): boolean {
  return (issueAges?.get(issue) ?? 0) > (policy?.maxMaskAgeDays ?? Infinity);
}

function describe({ job, mask }: Mask, analysis: Analysis): Found {
  const named = trackingIssuesOf(mask);
  const old = named.find((issue) => isTooOld(issue, analysis));
  const common = { severity: analysis.policy?.pedantic ? 'warning' : 'note', ...mask.place, job: job.key } as const;
  if (old !== undefined) {
    return {
      ...common,
      message: `\`continue-on-error\` in \`${job.key}\` is tracked by ${old}, which is ${counted(analysis.issueAges?.get(old) ?? 0, 'day')} old`,
      explanation: `The config allows ${counted(analysis.policy?.maxMaskAgeDays ?? 0, 'day')}.`,
      fix: 'remove it, or open a new issue that says why it is still needed, and name that one',
    };
  }
  return {
    ...common,
    message: `\`continue-on-error\` in \`${job.key}\` has no open tracking issue`,
    explanation: named.length > 0 ? `Its comment names ${listed(named)}, and no such issue is open.` : undefined,
    fix: 'remove it, or name an open issue in a comment beside it, as in "# until #123"',
  };
}
