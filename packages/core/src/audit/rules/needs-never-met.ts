import { uniqueBy } from '../../base/group-by';
import { likelyMeant } from '../../base/nearest';
import { oncePerKey } from '../../base/once';
import type { Job, Need } from '../../model/workflows/workflow';
import { isRequired, patternsBehind, type Analysis } from '../analysis/analysis';
import { defineRule, type Found } from '../analysis/define-rule';
import type { Run } from '../analysis/runs';
import { waitsForNothing } from '../analysis/simulate-run';
import { holeOf, wedge } from '../analysis/witnesses';
import { correctNeed, removeNeed } from '../remedies/job-remedies';

export const needsNeverMet = defineRule({
  id: 'needs-never-met',
  about: 'A job needs itself, or a job that does not exist.',
  severity: 'error',
  check: (analysis) => {
    const isJudged = (run: Run): number =>
      Number(run.posters.some((poster) => analysis.requirementsOf(poster).length > 0));
    const runs = uniqueBy(
      [...analysis.runs()].sort((a, b) => isJudged(b) - isJudged(a)),
      ({ graph }) => graph,
    );
    return runs.flatMap((run) => [
      ...cycleIn(run, analysis),
      ...run.graph.workflow.jobs.flatMap((job) =>
        job.needs.filter(({ key }) => !run.graph.has(key)).map((need) => unknownNeed(job, need, run, analysis)),
      ),
    ]);
  },
});

function waiting(
  job: Job,
  run: Run,
  analysis: Analysis,
  found: Pick<Found, 'message' | 'fix' | 'propose'>,
  need: Need,
): Found {
  const common = { ...found, ...need.place, job: job.key };
  const [poster] = [job, ...run.graph.after(job)].flatMap((each) => analysis.requiredPostersOf(each));
  if (!poster) return { ...common, severity: 'warning', explanation: 'The job stays pending for ever.' };
  const explanation = `The required "${poster.context}" stays pending for ever.`;
  const pattern = analysis.requirementsOf(poster)[0]?.pattern;
  return {
    ...common,
    severity: 'error',
    explanation,
    context: poster.context,
    pattern,
    affects: patternsBehind([job], run, analysis),
    ...wedge(analysis, 'can never merge', { triggers: [run.trigger] }),
  };
}

function cycleIn(run: Run, analysis: Analysis): Found[] {
  const { graph } = run;
  const ordered = new Set(graph.order);
  const before = oncePerKey((job: Job) => graph.before(job));
  const cyclic = graph.workflow.jobs.filter((job) => !ordered.has(job) && before(job).has(job));
  return uniqueBy(cyclic, (job) => cyclic.find((other) => before(job).has(other) && before(other).has(job))).flatMap(
    (job) => {
      const closing = graph.needsOf(job).find((need) => need === job || before(need).has(job));
      const need = job.needs.find(({ key }) => key === closing?.key);
      const message = `\`${job.key}\` needs ${closing === job ? 'itself' : `\`${closing?.key}\`, which in turn waits for \`${job.key}\``}`;
      return need
        ? [
            waiting(
              job,
              run,
              analysis,
              { message, fix: 'remove one of the `needs` that form the cycle', propose: () => [removeNeed(job, need)] },
              need,
            ),
          ]
        : [];
    },
  );
}

function unknownNeed(job: Job, need: Need, run: Run, analysis: Analysis): Found {
  const { graph } = run;
  const others = graph.workflow.jobs.filter((other) => other !== job);
  const meantKey = likelyMeant(
    need.key,
    others.map(({ key }) => key),
  );
  const found = {
    message: `\`${job.key}\` needs \`${need.key}\`, which is not a job of this workflow`,
    fix: meantKey ? `write "${meantKey}"` : 'remove it from `needs`',
    propose: () => [correctNeed(job, need, meantKey) ?? removeNeed(job, need)],
  };
  if (waitsForNothing(job, { graph, profile: analysis.profile })) return waiting(job, run, analysis, found, need);

  const common = {
    ...found,
    explanation: 'The server ignores the name, and starts the job when another job of the run ends.',
    ...need.place,
    job: job.key,
    subject: need.key,
  };
  const meant = others.find(({ key }) => key === meantKey);
  const escape =
    meant &&
    isRequired(job, analysis) &&
    analysis.escapeOf(
      { jobs: [meant] },
      graph.workflow.triggers
        .flatMap((trigger) => analysis.runsStartedBy(trigger))
        .filter((each) => each.graph === graph),
    );
  return escape && !escape.unsure
    ? { ...common, severity: 'error', ...holeOf(analysis, escape), affects: patternsBehind([job], run, analysis) }
    : { ...common, severity: 'warning' };
}
