import { JobGraph } from '@molecule/gates-core/audit';
import { likelyMeant, listed, quoted, type Finding } from '@molecule/gates-core/base';
import { resultOf } from '@molecule/gates-core/gitea';
import type { Workflow } from '@molecule/gates-core/model';
import type { JobEvidence } from './job-results';
import type { Needs } from './needs';

export interface Allowances {
  readonly 'allow-skipped': readonly string[];
  readonly 'allow-failed': readonly string[];
}

export interface Results {
  readonly needs: Needs;
  readonly allowances: Allowances;
  readonly workflow?: Workflow;
  readonly evidence: ReadonlyMap<string, JobEvidence>;
}

const wording = new Map([
  ['failure', 'failed'],
  ['cancelled', 'was cancelled'],
  ['skipped', 'was skipped'],
]);

/** An error for each needed job that did not succeed, according to the runner or to its statuses, unless an input allows that. */
export function judgeResults(results: Results): Finding[] {
  if (results.needs.size > 0) {
    const findings = [...results.needs].map(([key, result]) => judgeJob(key, result, results));
    return [...findings.filter((finding) => finding !== undefined), ...strayAllowances(results)];
  }
  const fix = 'list every job of the workflow under the `needs:` of this job';
  return [{ rule: 'needs-empty', severity: 'error', message: 'this job needs no job, so it proves nothing', fix }];
}

function judgeJob(key: string, reported: string, results: Results): Finding | undefined {
  const { allowances, workflow, evidence } = results;
  const { worst, doubt } = evidence.get(key) ?? {};
  const job = workflow?.jobs.find((candidate) => candidate.key === key);
  const error = { severity: 'error', job: key, ...job?.place } as const;
  const passes = (result: string): boolean => result === 'success' || isAllowed(key, result, allowances);

  if (!passes(reported)) {
    const message = `the job ${quoted(key)} ${wording.get(reported) ?? `has the result ${quoted(reported)}`}`;
    return { ...error, rule: 'needed-job-not-successful', message, context: worst?.context, fix: fixFor(reported) };
  }
  if (worst && !passes(resultOf(worst))) {
    return {
      ...error,
      rule: 'needed-job-misreported',
      message: `${quoted(worst.context)} ${wording.get(resultOf(worst))}, though \`needs\` gives ${quoted(key)} as ${reported}`,
      explanation: doubt && `${doubt}.`,
      context: worst.context,
      fix: fixFor(resultOf(worst)),
    };
  }
  const causes = reported === 'skipped' && workflow && job ? [...new JobGraph(workflow).before(job)] : [];
  const failed = causes.map((cause) => cause.key).filter((cause) => failedUnseen(cause, results));
  if (failed.length === 0) return undefined;
  return {
    ...error,
    rule: 'needed-job-not-successful',
    message: `the job ${quoted(key)} was skipped because ${listed(failed.map(quoted))} failed`,
    explanation: '`allow-skipped` is for a job that had no need to run, not for one that a failure kept from running.',
    fix: fixFor('failure'),
  };
}

function isAllowed(key: string, result: string, allowances: Allowances): boolean {
  if (result === 'skipped') return allowances['allow-skipped'].includes(key);
  return (result === 'failure' || result === 'cancelled') && allowances['allow-failed'].includes(key);
}

/** A job outside `needs` gets no finding of its own. */
function failedUnseen(key: string, { needs, evidence }: Results): boolean {
  const worst = evidence.get(key)?.worst;
  return !needs.has(key) && worst !== undefined && resultOf(worst) !== 'skipped';
}

function fixFor(result: string): string {
  if (result === 'skipped')
    return 'fix the job that kept it from running, or name it in `allow-skipped` if it need not run';
  return result === 'failure' ? "read that job's log and fix the failure" : 'run that job again';
}

function strayAllowances({ needs, allowances }: Results): Finding[] {
  return (['allow-skipped', 'allow-failed'] as const).flatMap((input) =>
    allowances[input]
      .filter((key) => !needs.has(key))
      .map((key): Finding => {
        const meant = likelyMeant(key, [...needs.keys()]);
        const message = `\`${input}\` names ${quoted(key)}, which is not in \`needs\``;
        const fix = meant ? `write ${quoted(meant)}` : "write the job's key, or remove the entry";
        return { rule: 'allowance-unused', severity: 'warning', message, fix };
      }),
  );
}
