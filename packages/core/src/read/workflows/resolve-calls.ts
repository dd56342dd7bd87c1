import { posix } from 'node:path';
import { oncePerKey } from '../../base/once';
import { hasExpression } from '../../model/expressions/template';
import { enforceLimit } from '../../model/limits';
import { callMismatch, parseCall, type CallTarget } from '../../model/workflows/calls';
import { legsOf } from '../../model/workflows/server-expressions';
import {
  isIgnored,
  type IgnoredWorkflow,
  type Job,
  type Undecided,
  type Workflow,
} from '../../model/workflows/workflow';
import type { Snapshot } from '../sources/snapshot';
import { WorkflowParser } from './workflow-parser';

export interface CallOptions {
  /** The workflows folder, where it is not one of Gitea's own. */
  readonly folder?: string;
  /** Opens another repository of the same server: `missing` if it surely has no such ref, `unknown` if that cannot be told, and `private` if the release keeps the caller out. */
  readonly openRepository?: (repo: string, ref: string) => Promise<Snapshot | 'missing' | 'unknown' | 'private'>;
  readonly serverUrl?: string;
}

type Lookup = { called: Workflow; snapshot: Snapshot } | { refused: string } | { undecided: string };
type ReaderOf = (snapshot: Snapshot) => (path: string) => Promise<Workflow | IgnoredWorkflow | undefined>;

const deepestCall = 10;

/** A workflow with `called` filled in, or ignored if Gitea refuses a call that it makes when it creates the run. */
export async function resolveCalls(
  workflow: Workflow,
  home: Snapshot,
  parser: WorkflowParser,
  options: CallOptions,
): Promise<{ read: Workflow | IgnoredWorkflow; undecided: Undecided[] }> {
  const undecided: Undecided[] = [];
  let refusal: IgnoredWorkflow | undefined;
  let calledLegs = 0;
  // A plain folder's files have no id to be cached by, and one of them may be called thousands of times.
  const readerOf = oncePerKey((snapshot: Snapshot) =>
    oncePerKey(async (path: string) => {
      const file = await snapshot.find(path);
      return file && parser.read(file, options.folder);
    }),
  );

  async function expand(
    caller: Workflow,
    snapshot: Snapshot,
    chain: readonly string[],
    copies: number,
  ): Promise<Workflow> {
    const jobs: Job[] = [];
    for (const job of caller.jobs) {
      const legs = copies * legsOf(job).length;
      if (chain.length > 0) enforceLimit('calledLegs', (calledLegs += legs), workflow.file);
      jobs.push(await expandJob(job, snapshot, chain, legs));
    }
    return { ...caller, jobs };
  }

  async function expandJob(job: Job, snapshot: Snapshot, chain: readonly string[], legs: number): Promise<Job> {
    if (!job.uses) return job;
    const { text: uses, place } = job.uses;
    const { expandsCalledWorkflows, callsTakeSelf } = parser.profile;
    const found =
      whyNotFollowed(uses, chain) ??
      (await (expandsCalledWorkflows
        ? callsTakeSelf && uses.startsWith('self:')
          ? { undecided: 'and we do not know how `self:` is resolved' }
          : lookUp(job, uses, snapshot, readerOf, options)
        : lookUpAsRunner(uses, snapshot, readerOf)));
    if (!found) return job;
    if ('called' in found)
      return { ...job, called: await expand(found.called, found.snapshot, [...chain, uses], legs) };
    if ('undecided' in found) {
      undecided.push({
        file: workflow.file,
        uses,
        place,
        reason: `the job \`${job.key}\` calls ${uses}, ${found.undecided}`,
      });
    } else if (!expandsCalledWorkflows || chain.length > 0 || job.needs.length > 0) {
      // This call is made later, when the run exists and has posted.
      return { ...job, brokenCall: found.refused };
    } else {
      const reason = `the job \`${job.key}\` calls ${uses}, but ${found.refused}`;
      const fix = 'correct the call or the called workflow';
      refusal ??= { file: workflow.file, reason, fix, place, refusedAtRun: true, workflow, waivers: workflow.waivers };
    }
    return job;
  }

  if (!workflow.jobs.some((job) => job.uses)) return { read: workflow, undecided };
  const expanded = await expand(workflow, home, [], 1);
  return refusal ? { read: refusal, undecided: [] } : { read: expanded, undecided };
}

/** `chain` holds the calls that led to this one. */
function whyNotFollowed(uses: string, chain: readonly string[]): Lookup | undefined {
  if (chain.includes(uses)) return { undecided: 'which leads back to this call' };
  return chain.length < deepestCall ? undefined : { undecided: `which is more than ${deepestCall} calls deep` };
}

async function lookUp(
  job: Job,
  uses: string,
  home: Snapshot,
  readerOf: ReaderOf,
  options: CallOptions,
): Promise<Lookup> {
  const target = parseCall(uses, options.folder);
  if (!target)
    return { refused: 'that is not ./<workflows folder>/<file> or owner/repo/<workflows folder>/<file>@ref' };
  const snapshot = await open(target, home, options);
  if (!('origin' in snapshot)) return snapshot;

  const read = await readerOf(snapshot)(target.path);
  if (!read) return { refused: 'there is no such file' };
  if (isIgnored(read) && !(read.refusedAtRun && read.workflow))
    return { refused: `the server cannot read it: ${read.reason}` };
  const called = isIgnored(read) ? read.workflow : read;
  if (!called?.callable) return { refused: 'it has no `workflow_call` trigger' };
  const refused = callMismatch(job, called.callable);
  return refused === undefined ? { called, snapshot } : { refused };
}

/** Where the server does not expand calls, the runner makes them. Only one within the repository is followed. */
async function lookUpAsRunner(uses: string, home: Snapshot, readerOf: ReaderOf): Promise<Lookup | undefined> {
  if (hasExpression(uses)) return undefined;
  if (!uses.startsWith('./')) {
    const isRemote = /\.ya?ml@/.test(uses);
    return isRemote ? undefined : { refused: 'the runner takes only ./<file> or owner/repo/<file>@ref' };
  }
  const path = posix.normalize(uses);
  if (path.startsWith('..')) return undefined;
  const read = await readerOf(home)(path);
  if (!read) return { refused: 'there is no such file' };
  const called = isIgnored(read) ? read.workflow : read;
  return called?.callable && { called, snapshot: home };
}

async function open(
  { repository, server }: CallTarget,
  home: Snapshot,
  options: CallOptions,
): Promise<Snapshot | Lookup> {
  if (!repository) return home;
  if (!options.openRepository) return { undecided: 'which cannot be looked up without a server' };
  const opened = await options.openRepository(repository.name, repository.ref);
  if (opened === 'missing') return { refused: 'this server has no such repository or ref' };
  if (opened === 'private') return { refused: 'that repository is private, and this one is public' };
  if (opened === 'unknown') return { undecided: 'which this token cannot see' };
  // A job may know the server by an internal address, so a different one proves nothing.
  const isElsewhere =
    server !== undefined && `${server}/`.toLowerCase() !== options.serverUrl?.toLowerCase().replace(/\/?$/, '/');
  return isElsewhere ? { undecided: 'which the server refuses unless that is its own address' } : opened;
}
