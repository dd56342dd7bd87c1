import { gateStatusesOf, ourStepsIn, type OurStep } from '@molecule/gates-core/audit';
import { listed, Problems, shortened, UsageError, type Finding } from '@molecule/gates-core/base';
import { parseInputs, type Clock, type Gate } from '@molecule/gates-core/gate';
import { Gitea, JobLogs, resultOf, type Status } from '@molecule/gates-core/gitea';
import { Subject } from '@molecule/gates-core/subject';
import type { PullState } from './pull-state';
import { posterOf } from './waiting';

/** What one of our gates said, in the lines of its own report. */
export interface GateReport {
  readonly explanation: string;
  /** Absent if the report could not be read. */
  readonly quote?: readonly string[];
}

interface Rerun {
  load(): Promise<{ gate: Gate }>;
  /** The inputs that are taken from the step. Any other could make the gate wait, write, or read elsewhere. */
  readonly inputs: readonly string[];
}

/** The gates that judge a pull request from what the server holds, and so give the same answer here. */
const reruns: Readonly<Record<string, Rerun>> = {
  check: {
    load: () => import('@molecule/check/gate'),
    inputs: ['skip', 'strict', 'recent-commits', 'markers', 'require-proof'],
  },
  'protection-audit': { load: () => import('@molecule/protection-audit/gate'), inputs: [] },
  'lint-required-no-paths': { load: () => import('@molecule/lint-required-no-paths/gate'), inputs: ['strict'] },
  'lint-required-context-exists-in-bp': {
    load: () => import('@molecule/lint-required-context-exists-in-bp/gate'),
    inputs: [],
  },
  'lint-pre-flip': {
    load: () => import('@molecule/lint-pre-flip/gate'),
    inputs: ['recent-commits', 'markers', 'require-proof'],
  },
  'forbidden-patterns': { load: () => import('@molecule/forbidden-patterns/gate'), inputs: ['scope'] },
  'sop-checklist-gate': {
    load: () => import('@molecule/sop-checklist-gate/gate'),
    inputs: ['status-context', 'soft-state'],
  },
  'required-approvals': { load: () => import('@molecule/required-approvals/gate'), inputs: ['status-context'] },
};

const mostLines = 30;

/** By the context of each failed status that one of our gates is behind. */
export async function readGateReports(
  state: PullState,
  subject: Subject,
  clock: Clock,
): Promise<Map<string, GateReport>> {
  const repo = await subject.requireRepo();
  const ours = ourStepsIn([...state.facts.head.workflows, ...state.facts.target.workflows], [`${repo.owner}/`]);
  const { silenceSeconds, firstRetrySeconds } = subject.settings;
  const asVisitor = new Gitea({ serverUrl: repo.gitea.url, silenceSeconds, firstRetrySeconds }).repo(repo.fullName);
  const logs = new JobLogs({ repo, asVisitor, hasToken: repo.gitea.hasToken, forFork: false });

  const reportOn = async (status: Status): Promise<GateReport | undefined> => {
    const job = posterOf(status, state)?.job;
    const steps = ours.filter((each) => (job ? job.steps.includes(each.step) : postsAs(each, status)));
    if (steps.length === 0) return undefined;
    const gates = listed([...new Set(steps.map(({ action }) => `\`${action}\``))]);
    const problems = new Problems();
    const record =
      job && (await problems.unlessUnchecked(logs.read(state.pull.head.sha, status, () => new ReportReader())));
    const logged = typeof record?.log === 'object' ? record.log.lines : [];
    if (logged.length > 0) return { explanation: `The log of ${gates} says:`, quote: logged };

    const errors = await Promise.all(
      steps.map((step) => problems.unlessUnchecked(orNothing(runAgain(step, subject, clock)))),
    );
    const quote = errors.flatMap((found = []) => found.flatMap(findingInLines)).slice(0, mostLines);
    const explanation = `We ran ${gates} on this pull request again. It says:`;
    if (quote.length > 0) return { explanation, quote };
    // The check is known to have failed, so only detail is lost.
    const [reason] = problems.reasons;
    return reason === undefined ? undefined : { explanation: `The report of ${gates} could not be read. ${reason}` };
  };
  const failed = state.statuses.filter((status) => resultOf(status) === 'failure');
  const reports = await Promise.all(failed.map(async (status) => [status.context, await reportOn(status)] as const));
  return new Map(reports.flatMap(([context, report]) => (report ? [[context, report] as const] : [])));
}

/** Some gates post their verdict as a status of their own. */
function postsAs({ step }: OurStep, { context }: Status): boolean {
  return gateStatusesOf({ steps: [step] }).some((posted) => posted.context === context);
}

/** A gate that refuses its inputs or its config has no report to show. */
async function orNothing<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof UsageError) return undefined;
    throw error;
  }
}

async function runAgain({ action, step }: OurStep, subject: Subject, clock: Clock): Promise<Finding[]> {
  const rerun = reruns[action];
  // In a terminal, `config` would name a file on this machine.
  if (!rerun || 'config' in step.with) return [];
  const { gate } = await rerun.load();
  const inputs = parseInputs(gate.inputs, (name) => ({
    given: rerun.inputs.includes(name) ? (step.with[name]?.split('\n').filter(Boolean) ?? []) : [],
    as: name,
  }));
  const { findings } = await gate.run({ inputs, subject, dryRun: true, clock, progress: () => {} });
  return findings.filter(({ severity }) => severity === 'error');
}

function findingInLines({ rule, message, file, line, fix }: Finding): string[] {
  const place = [file, line].filter(Boolean).join(':');
  return [`error[${rule}]: ${message}`, ...(place ? [`  --> ${place}`] : []), ...(fix ? [`  fix: ${fix}`] : [])];
}

/** Keeps the errors of a gate's report, each with its indented lines. */
class ReportReader {
  readonly lines: string[] = [];
  private isInError = false;

  read(logged: string): void {
    const line = logged.replace(/^\d{4}-\S+Z /, '').trimEnd();
    this.isInError =
      /^(error(\[[\w/:.-]+\])?|could not check): /.test(line) || (this.isInError && line.startsWith('  '));
    if (this.isInError && this.lines.length < mostLines) this.lines.push(shortened(line, 400));
  }
}
