import { configPath } from '../../base/config-path';
import { groupBy, uniqueBy } from '../../base/group-by';
import { likelyMeant } from '../../base/nearest';
import { listed, quoted } from '../../base/wording';
import { setKey } from '../../model/edits/node-edits';
import { evaluateTemplate } from '../../model/expressions/evaluate';
import { complete } from '../../model/expressions/scope';
import { creationScope, legsOf } from '../../model/workflows/server-expressions';
import type { Job, Leg } from '../../model/workflows/workflow';
import { patternsBehind, patternsMatching, type Analysis } from '../analysis/analysis';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { doubtNote } from '../analysis/doubts';
import { guardedFiles } from '../analysis/guarded-jobs';
import type { Proposal } from '../analysis/proposal';
import { defaultLabels, knownRunners, wishOf, type Wish } from '../analysis/runner-labels';
import type { Run } from '../analysis/runs';
import { wedge } from '../analysis/witnesses';

interface Wanted {
  readonly job: Job;
  readonly leg?: Leg;
  readonly run: Run;
  readonly wish: Wish;
}

export const runnerMissing = defineRule({
  id: 'runner-missing',
  about: 'No runner can take a required job, so it stays pending.',
  severity: 'error',
  check: (analysis) => {
    const runners = knownRunners(analysis);
    const wanted = wishesOf(analysis);
    const isTaken = (labels: readonly string[]): boolean =>
      runners?.some((has) => labels.every((label) => has.includes(label))) ?? true;
    const stuck = wanted.filter(({ wish }) => 'unusable' in wish || ('labels' in wish && !isTaken(wish.labels)));
    const open = wanted.filter(
      ({ wish }) =>
        'open' in wish || (!runners && 'labels' in wish && wish.labels.some((label) => !defaultLabels.includes(label))),
    );
    return [
      ...toldOnce(
        stuck.flatMap((each) => describe(each, runners?.flat() ?? [], analysis)),
        lineOf,
      ),
      ...unchecked(open, analysis),
    ];
  },
});

function wishesOf(analysis: Analysis): Wanted[] {
  const { profile } = analysis;
  return guardedFiles(analysis).flatMap(({ jobs, runs }) =>
    runs.flatMap((run) =>
      jobs.flatMap((job) => {
        // The server skips some jobs itself. Any other waits for a runner, even to be skipped.
        const isSkippedByServer = job.needs.length > 0 && (!job.condition || profile.serverEvaluatesBlockedJobIf);
        if (!job.runsOn || (isSkippedByServer && run.fates().get(job)?.result === 'skipped')) return [];
        // The legs of a matrix that is computed at run time are not known, and neither are their labels.
        if (
          job.runsOn.hasExpression &&
          job.legs.length === 0 &&
          job.runsOn.labels.some((label) => label.includes('matrix.'))
        ) {
          return [{ job, run, wish: { open: job.runsOn.labels.join(', ') } }];
        }
        const legs = job.runsOn.hasExpression ? legsOf(job) : [undefined];
        return legs.map((leg): Wanted => ({ job, leg, run, wish: wishOf(job, leg, run.github(), profile) }));
      }),
    ),
  );
}

/** The patterns of the job's own leg, and of the jobs that wait for it. */
function patternsOf({ job, leg, run }: Wanted, analysis: Analysis): string[] {
  const later = run.graph.after(job);
  const waiting = run.posters.filter(
    (poster) => later.has(poster.job) || (poster.job === job && (leg ?? poster.leg) === poster.leg),
  );
  return patternsMatching(waiting, analysis);
}

function describe(wanted: Wanted, known: readonly string[], analysis: Analysis): Found[] {
  const { job, run, wish } = wanted;
  const affects = patternsOf(wanted, analysis);
  if (affects.length === 0) return [];
  return [
    {
      severity: 'error',
      ...('labels' in wish ? aboutLabels(job, wish.labels, known) : aboutExpression(wanted, analysis)),
      ...(job.runsOn ?? job).place,
      job: job.key,
      context: analysis.requiredPostersOf(job)[0]?.context,
      affects,
      ...wedge(analysis, 'can never merge', { scenario: run.scenario, triggers: [run.trigger] }),
    },
  ];
}

type Words = Pick<Found, 'message' | 'explanation' | 'fix' | 'propose'>;

function aboutLabels(job: Job, labels: readonly string[], known: readonly string[]): Words {
  const [label = '', ...more] = labels;
  const existing = [...new Set(known)];
  const longer = existing.filter((each) => each.startsWith(`${label}-`));
  const meant =
    more.length > 0 ? undefined : (likelyMeant(label, existing) ?? (longer.length === 1 ? longer[0] : undefined));
  return {
    message: `no runner has ${more.length > 0 ? 'all of the labels' : 'the label'} ${listed(labels.map(quoted))}, so \`${job.key}\` stays pending`,
    explanation: existing.length > 0 ? `The runners have ${listed(existing.map(quoted), 12)}.` : 'There is no runner.',
    fix: 'use a label that a runner has, or register a runner with this one',
    propose: () => (meant === undefined || job.runsOn?.hasExpression ? [] : [runOn(job, [meant])]),
  };
}

function aboutExpression({ job, leg, run, wish }: Wanted, { profile }: Analysis): Words {
  const isList = 'unusable' in wish && wish.unusable === 'list';
  const fallback = (): readonly unknown[] => {
    const [written = ''] = job.runsOn?.labels ?? [];
    const result = evaluateTemplate(written, creationScope(leg, { github: run.github(), vars: complete({}) }));
    return !leg && result.kind === 'value' && Array.isArray(result.value) ? (result.value as unknown[]) : [];
  };
  return {
    message: `no runner can take \`${job.key}\`, because its \`runs-on\` ${isList ? 'is an expression that gives a list' : 'reads `needs`'}`,
    explanation: isList
      ? `${profile.title} turns the list into the one label "Array".`
      : `${profile.title} fills in \`runs-on\` before any job has run, so the label is empty.`,
    fix: 'write the labels out',
    propose: () => (fallback().length > 0 ? [runOn(job, fallback().map(String))] : []),
  };
}

function runOn(job: Job, labels: readonly string[]): Proposal {
  const title = `let \`${job.key}\` run on ${listed(labels.map(quoted))}`;
  return { title, safe: false, edits: [setKey(job, 'runs-on', labels.length === 1 ? labels.join() : labels)] };
}

/** One line for all the labels that could not be looked for. */
function unchecked(open: readonly Wanted[], analysis: Analysis): Found[] {
  const distinct = uniqueBy(open, ({ wish }) => JSON.stringify(wish));
  const labels = new Set(
    distinct.flatMap(({ wish }) => ('labels' in wish ? wish.labels : 'open' in wish ? [wish.open] : [])),
  );
  const patterns = [
    ...new Set(
      [...groupBy(open, ({ run }) => run)].flatMap(([run, all]) =>
        patternsBehind(
          all.map(({ job }) => job),
          run,
          analysis,
        ),
      ),
    ),
  ];
  if (patterns.length === 0) return [];
  return [
    doubtNote(
      { kind: 'unknown-runner', place: open[0]?.job.runsOn?.place, patterns },
      {
        message: `required jobs wait for runners with ${listed([...labels].map(quoted), Infinity)}, and it is not known whether there are any`,
        fix: `name the runners' labels with --runner-label, or under "runner-label" in ${configPath}`,
      },
    ),
  ];
}
