import {
  CouldNotCheck,
  counted,
  listed,
  Problems,
  quoted,
  UsageError,
  type Finding,
  type Outcome,
} from '@molecule/gates-core/base';
import type { Clock } from '@molecule/gates-core/gate';
import type { RunningJob, Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { noExpectation, readExpectation } from './expect-all';
import type { Allowances } from './judge-results';
import type { Needs } from './needs';
import { readRunStatuses } from './run-statuses';
import { sumUp } from './sum-up';
import { findSummaryJobs, type Clues, type SummaryJob } from './summary-job';
import { readThisRun, type ThisRun } from './this-run';

export interface Request extends Clues {
  readonly event: string;
  readonly needs: Needs;
  readonly allowances: Allowances;
  readonly expectAll: boolean;
  readonly waitSeconds: number;
  readonly job?: RunningJob;
}

const secondsBetweenLooks = 1;

/** Reads the run's workflow and statuses and judges them, looking again while the statuses are older than the results. */
export async function checkRun(subject: Subject, request: Request, clock: Clock): Promise<Outcome> {
  const { needs, allowances, expectAll, waitSeconds, job, event } = request;
  const [run, profile, repo] = await Promise.all([readThisRun(subject, job, event), subject.profile(), subject.repo()]);
  const { workflows } = await workflowsOf(subject).at(run.files);
  const summaries = findSummaryJobs(workflows, request);
  const problems = new Problems();
  const notes = judgeSearch(summaries, request, run);
  const expectation = (expectAll && (await problems.unlessUnchecked(readExpectation(subject, run)))) || noExpectation;
  if (!repo) notes.push({ rule: 'not-checked', severity: 'note', message: 'offline, no status was looked at' });

  const sha = expectation.contexts.length > 0 ? (await subject.pull())?.head.sha : run.sha;
  const deadline = clock.now().getTime() + waitSeconds * 1000;
  for (;;) {
    const statuses = repo && (sha ? await problems.unlessUnchecked(readRunStatuses(repo, sha, run.id)) : []);
    const verdict = sumUp({ needs, allowances, summaries, run, profile }, statuses);
    const absences = (statuses && (await problems.unlessUnchecked(expectation.judge(statuses)))) ?? [];
    const findings = [...verdict.findings, ...expectation.findings, ...notes];
    const mayChange = !findings.some(isError) && (verdict.isAwaited || absences.some(isError));
    if (mayChange && clock.now().getTime() < deadline) {
      await clock.sleep(secondsBetweenLooks * 1000);
      continue;
    }
    const expected = expectation.contexts.length;
    const against = statuses?.length ? ` against ${counted(statuses.length, 'status', 'statuses')}` : '';
    const looked = expected > 0 ? `, and looked for ${counted(expected, 'context')}` : '';
    return {
      findings: [...findings, ...absences],
      unverified: [...problems.reasons, ...verdict.unverified],
      checked: { jobs: needs.size, statuses: statuses?.length ?? 0, expectedContexts: expected },
      summary: `Checked ${counted(needs.size, 'needed job')}${against}${looked}`,
    };
  }
}

function isError({ severity }: Finding): boolean {
  return severity === 'error';
}

/** What to say when the summary job was not found, or not only once. */
function judgeSearch(summaries: readonly SummaryJob[], { job, workflow, key }: Request, run: ThisRun): Finding[] {
  const warning = { rule: 'not-checked', severity: 'warning' } as const;
  if (summaries.length === 1) return [];
  if (summaries.length > 1) {
    const places = listed(summaries.map((summary) => `\`${summary.job.key}\` in ${summary.workflow.file}`));
    const message = `this job could be any of ${places}, so all were judged`;
    return [
      { ...warning, message, fix: job ? 'give each workflow a name of its own' : 'name one with --workflow and --job' },
    ];
  }
  const sought = `${key === undefined ? 'summary job' : `job ${quoted(key)}`}${workflow ? ` in a workflow ${quoted(workflow)}` : ''}`;
  const lack = `There is no ${sought} in ${run.files.origin}`;
  if (job)
    throw new CouldNotCheck(`${lack}. If the server reads workflows from another folder, set \`workflows-dir\`.`);
  if (workflow !== undefined || key !== undefined) throw new UsageError(`${lack}. Check --workflow and --job.`);
  const message = 'no job here has these `needs`, so only the given results were judged';
  return [{ ...warning, message, fix: 'name the summary job with --workflow and --job' }];
}
