import type { Profile } from '../../model/profile/profile';
import { legsOf } from '../../model/workflows/server-expressions';
import type { Job, Step } from '../../model/workflows/workflow';
import { patternsBehind, patternsMatching, type Analysis } from '../analysis/analysis';
import { invalidity } from '../analysis/condition-mistakes';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import { filesThatReach } from '../analysis/file-scenarios';
import { fatesOfStep } from '../analysis/job-checks';
import { matrixOf } from '../analysis/job-conditions';
import type { Run } from '../analysis/runs';
import { resultOfLeg, type Fate } from '../analysis/simulate-run';
import { nameOfStep } from '../analysis/step-names';
import { hole, wedge } from '../analysis/witnesses';

export const ifInvalid = defineRule({
  id: 'if-invalid',
  about: 'The `if` of a job or a step cannot be evaluated, so the job fails or never ends.',
  severity: 'error',
  check: (analysis) => {
    const found = analysis
      .runs()
      .flatMap((run) => [...run.fates()].flatMap(([job, fate]) => findingOf(job, fate, run, analysis)));
    return toldOnce([...found.filter(({ kind }) => kind), ...found.filter(({ kind }) => !kind)], lineOf);
  },
});

function findingOf(job: Job, { brokenBy, scope }: Fate, run: Run, analysis: Analysis): Found[] {
  if (!brokenBy?.condition) return [];
  const step = 'key' in brokenBy ? undefined : brokenBy;
  const scopes = step
    ? fatesOfStep(step, job, run).map((fate) => fate.scope)
    : legsOf(job).map((leg) => ({ ...scope, matrix: matrixOf(job, leg) }));
  const mistake = invalidity(brokenBy, scopes);
  const { outcome, why } = effectOf(job, step, analysis.profile);
  const common = {
    message: `\`${job.key}\` ${outcome}, because ${step ? `the \`if\` of its step "${nameOfStep(step)}"` : 'its `if`'} is not valid`,
    explanation: [mistake?.explanation ?? [], why ?? []].flat().join(' '),
    fix: mistake?.fix,
    propose: mistake?.propose,
    ...brokenBy.condition.place,
    job: job.key,
  };
  const affects = patternsBehind([job], run, analysis);
  if (affects.length === 0) return [{ ...common, severity: 'warning' }];

  const reached = new Set([job, ...run.graph.after(job)]);
  const stuck = run.posters.filter(
    (poster) =>
      reached.has(poster.job) && ['failure', 'pending'].includes(resultOfLeg(run.fates(), poster.job, poster.leg)),
  );
  const held = run.caller ? affects : patternsMatching(stuck, analysis);
  const pull = { scenario: run.scenario, changedFiles: filesThatReach(job, run, analysis), triggers: [run.trigger] };
  if (held.length > 0)
    return [{ ...common, severity: 'error', affects: held, ...wedge(analysis, 'can never merge', pull) }];
  // The required jobs after it are skipped, and so pass.
  const skipped = [...reached].filter(
    (each) => analysis.requiredPostersOf(each).length > 0 && run.fates().get(each)?.result === 'skipped',
  );
  if (skipped.length === 0) return [{ ...common, severity: 'warning' }];
  return [{ ...common, severity: 'error', affects, ...hole(analysis, { jobs: skipped.slice(0, 1) }, pull) }];
}

function effectOf(job: Job, step: Step | undefined, profile: Profile): { outcome: string; why?: string } {
  if (step) return { outcome: 'always fails' };
  if (profile.serverEvaluatesBlockedJobIf && job.needs.length > 0)
    return { outcome: 'never starts', why: `${profile.title} leaves such a job blocked.` };
  const { version, assumed, unquotedWordInIfCrashes: crashes } = profile.runner;
  const effect = crashes ? 'crashes on it, and every job on that runner stays pending' : 'fails such a job';
  const assumption = assumed ? ' We assume that release. Name yours with `--runner-version`.' : '';
  return { outcome: crashes ? 'crashes the runner' : 'always fails', why: `Runner ${version} ${effect}.${assumption}` };
}
