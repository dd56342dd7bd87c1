import { counted, listed, quoted, shortened, type Finding } from '@molecule/gates-core/base';
import type { Flip, Site } from './flips/flip';
import { labelOf } from './flips/steps';
import { isUnderWay, weigh, type Evidence } from './proof';
import type { Outcome } from './runs/judge-run';
import type { Run } from './runs/run-reader';

export interface Terms {
  readonly branch: string;
  readonly commits: number;
  /** The product and its version. */
  readonly server: string;
  readonly requireProof: boolean;
}

type Gap = Pick<Finding, 'explanation' | 'fix' | 'quote' | 'url' | 'context'> & { readonly reason: string };

const rerun = 'its run on this change has not finished: re-run this gate afterwards, or set "wait"';
const seeItPass = 'see it pass on this change, where the mask is gone, then re-run this gate';

export function offlineFinding(flip: Flip, terms: Terms): Finding {
  const fix = 'name the server with --server-url or GITEA_HOST, and leave out --offline';
  return unproven(flip, { reason: 'no run can be read offline', fix }, terms);
}

export function findingsFor(evidence: Evidence, terms: Terms): Finding[] {
  const { flip, head, past } = evidence;
  const proof = weigh(evidence);
  const fix = isUnderWay(head) ? rerun : seeItPass;
  const gap = (found: Gap): Finding[] => [unproven(flip, found, terms)];
  switch (proof.kind) {
    case 'proven':
      return [];
    case 'failing':
      return (['red', 'masked'] as const).flatMap((outcome) => {
        const runs = proof.runs.filter((run) => run.outcome === outcome);
        return runs[0] ? [blocking(evidence, runs[0], runs.length - 1, terms)] : [];
      });
    case 'failing-on-head':
      return proof.runs.slice(0, 1).flatMap((run) =>
        gap({
          reason: 'it fails on this change',
          explanation: `${ranAt(run)} shows a failure.`,
          ...shown(run),
          fix: 'fix the failure, or keep the mask for now',
        }),
      );
    case 'unread':
      return proof.runs.slice(0, 1).flatMap((run) =>
        gap({
          ...whyUnread(run.outcome, terms),
          explanation: `${ranAt(run)} may hide a failure.${andMore(proof.runs.length - 1)}`,
          ...shown(run),
        }),
      );
    case 'legs-missing':
      return gap({ reason: `there are no runs of ${listed(proof.legs)}`, explanation: provesNothing, fix });
    case 'no-runs': {
      const searched = `The last ${counted(terms.commits, 'commit')} of ${terms.branch}`;
      const explanation = past.pullsRefused
        ? `${searched} have none, and ${terms.server} does not let the token of a fork's run read the merged pull requests.`
        : `${searched} have none, and the last merged pull requests have none either. ${provesNothing}`;
      return gap({ reason: 'there are no runs of it', explanation, fix });
    }
  }
}

const provesNothing = 'Pending, skipped and cancelled runs prove nothing.';

function blocking({ flip, head }: Evidence, run: Run, more: number, { branch }: Terms): Finding {
  const isRed = run.outcome === 'red';
  const where = run.pull === undefined ? `on ${branch}` : 'in a merged pull request';
  const repair = head.followsGate
    ? 'fix the failure first, and remove the mask in a later change'
    : 'fix the failure in this change, so that its own run passes, or keep the mask for now';
  return {
    rule: isRed ? 'flip-over-red-run' : 'flip-over-masked-failure',
    severity: 'error',
    message: `${lossOf(flip)}, but ${isRed ? 'its run is red' : 'a green run hides its failure'} ${where}`,
    explanation: `${ranAt(run)} ${isRed ? 'failed' : 'is green, but shows a failure'}.${andMore(more)}`,
    ...placeOf(flip),
    ...shown(run),
    fix: isUnderWay(head) ? rerun : repair,
  };
}

function unproven(flip: Flip, { reason, ...told }: Gap, { requireProof }: Terms): Finding {
  return {
    rule: 'flip-unproven',
    severity: requireProof ? 'error' : 'warning',
    message: `${lossOf(flip)} without proof: ${reason}`,
    ...placeOf(flip),
    ...told,
  };
}

function whyUnread(outcome: Outcome, { server }: Terms): Gap {
  const readIt = 'read the log in a browser before you merge';
  switch (outcome) {
    case 'hidden':
      return { reason: `${server} hides the logs of a private repository from this token`, fix: readIt };
    case 'closed-to-forks':
      return { reason: `${server} hides private logs from the token of a fork's run`, fix: readIt };
    case 'unattributed':
      return { reason: 'the log shows a failure, but not of which step', fix: readIt };
    case 'silent':
      return {
        reason: 'the script hid its status, and it may fail without a line that this gate knows',
        fix: seeItPass,
      };
    case 'unlinked':
      return { reason: 'its status links to no run, so there is no log', fix: seeItPass };
    default:
      return { reason: 'its log is gone', fix: seeItPass };
  }
}

function lossOf({ after }: Flip): string {
  const mask = after.check ? `the mask on \`${shortened(after.check.line, 60)}\`` : 'its continue-on-error';
  return `${nameOf(after)} loses ${mask}`;
}

function nameOf({ job, step }: Site): string {
  return `${step ? `step ${quoted(shortened(labelOf(step), 80))} of ` : ''}job ${quoted(job.key)}`;
}

/** A waiver may stand at the job or step, or at a `continue-on-error: false`. */
function placeOf({ after: { job, step } }: Flip): Pick<Finding, 'file' | 'line' | 'excerpt' | 'job' | 'related'> {
  const { place, continueOnError } = step ?? job;
  const related = continueOnError && [{ ...continueOnError.place, label: 'the mask is off' }];
  return { ...place, job: job.key, related };
}

function ranAt({ context, sha, pull }: Run): string {
  return `${quoted(context)} at commit ${sha.slice(0, 10)}${pull === undefined ? '' : ` of #${pull}`}`;
}

function andMore(runs: number): string {
  return runs === 0 ? '' : ` The same is true for ${counted(runs, 'more run')}.`;
}

function shown({ context, quote, url }: Run): Pick<Finding, 'context' | 'quote' | 'url'> {
  return { context, quote, url };
}
