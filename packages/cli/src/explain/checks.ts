import { gateStatusesIn } from '@molecule/gates-core/audit';
import { listed, quoted, type Finding } from '@molecule/gates-core/base';
import { resultOf, type Status } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import {
  decideMerge,
  judgeState,
  type MergeDecision,
  type PatternResult,
  type Protection,
} from '@molecule/gates-core/protection';
import type { Cause } from './cause';
import { whyMissing } from './missing';
import { afterNewTarget, runsForThisPull } from './no-event';
import { isStandIn, type PullState } from './pull-state';
import { posterOf, statusesOfNeeds, whyPending } from './waiting';

/** One required pattern on this pull request. */
export interface Check extends PatternResult<Status> {
  /** For one that is missing or pending. */
  readonly outlook?: Cause['outlook'];
  readonly findings: readonly Finding[];
}

export type LinkOf = (status: Status) => string | undefined;

/** From 1.27 a context can have a row for each workflow file, and Gitea counts them all, so the worst goes last. */
export function decideOnRows(protection: Protection, rows: readonly Status[], profile: Profile): MergeDecision<Status> {
  const rank = ({ state }: Status): number => ['passed', 'pending', 'failed'].indexOf(judgeState(state, profile));
  const ordered = profile.sharedContextsOverwrite ? rows : rows.toSorted((a, b) => rank(a) - rank(b));
  return decideMerge(protection, ordered, profile);
}

export function explainCheck(result: PatternResult<Status>, state: PullState, linkOf: LinkOf): Check {
  const { pattern, matches } = result;
  if (result.state === 'dropped') {
    return { ...result, findings: state.audit.filter((found) => found.pattern === pattern).map(dropped) };
  }
  if (result.state === 'missing') {
    const cause = whyMissing(pattern, state);
    return { ...result, outlook: cause.outlook, findings: [{ ...missing(pattern, cause), pattern }] };
  }
  const open = matches.filter((row) => judgeState(row.state, state.profile) === 'pending');
  const causes = new Map(open.map((row) => [row, whyPending(row, state)]));
  const findings = matches.flatMap((row, index) => {
    const cause = causes.get(row);
    const counts = index === 0 || !state.profile.judgesFirstMatchOnly || result.state !== 'passed';
    const finding = cause ? pending(row, cause) : finished(row, state);
    const told = finding && !counts && finding.rule !== 'check-skipped' ? overlooked(row, pattern, state) : finding;
    return told ? [{ ...told, context: row.context, pattern, url: linkOf(row) }] : [];
  });
  const isStuck = [...causes.values()].some(({ outlook }) => outlook === 'never');
  return { ...result, outlook: result.state === 'pending' ? (isStuck ? 'never' : 'expected') : undefined, findings };
}

function dropped({ kind, message, explanation, fix, pattern }: Finding): Finding {
  return {
    rule: 'check-dropped',
    severity: kind === 'wedge' ? 'error' : 'warning',
    message,
    explanation,
    fix,
    pattern,
  };
}

function missing(pattern: string, { outlook, why, ...rest }: Cause): Finding {
  return outlook === 'never'
    ? {
        ...rest,
        rule: 'check-never-posted',
        severity: 'error',
        message: `${quoted(pattern)} will never be posted: ${why}`,
      }
    : {
        ...rest,
        rule: 'check-to-come',
        severity: 'warning',
        message: `${quoted(pattern)} has not been posted yet: ${why}`,
      };
}

function pending({ context }: Status, { outlook, why, ...rest }: Cause): Finding {
  return outlook === 'never'
    ? {
        ...rest,
        rule: 'check-never-finishes',
        severity: 'error',
        message: `${quoted(context)} will stay pending: ${why}`,
      }
    : { ...rest, rule: 'check-pending', severity: 'warning', message: `${quoted(context)} is pending: ${why}` };
}

function finished(row: Status, state: PullState): Finding | undefined {
  const posted = posterOf(row, state);
  const about = posted && { job: posted.job.key, ...posted.place };
  const result = resultOf(row);
  if (judgeState(row.state, state.profile) === 'failed') {
    const isCancelled = result === 'cancelled';
    const ofGate = gateStatusesIn(state.facts.target.workflows).find(({ context }) => context === row.context);
    const remedy = ofGate && row.state === 'failure' ? ofGate.gate.remedy : undefined;
    return {
      rule: 'check-failed',
      severity: 'error',
      message: `${quoted(row.context)} ${isCancelled ? 'was cancelled' : 'failed'}`,
      quote: row.description ? [row.description] : undefined,
      fix: remedy ?? (isCancelled ? 'run it again' : 'fix the failure and push, or run it again'),
      ...about,
    };
  }
  if (result !== 'skipped') return undefined;
  const newTarget = posted && isStandIn(row) && runsForThisPull(posted, state) && afterNewTarget(posted, state);
  if (newTarget) {
    const { why, ...rest } = newTarget;
    const message = `${quoted(row.context)} passes, but it was only skipped: ${why}`;
    return { rule: 'check-skipped', severity: 'warning', message, ...about, ...rest };
  }
  const explanation = posted && whySkipped(row, statusesOfNeeds(posted, state), posted.job.condition?.text);
  const message = `${quoted(row.context)} passes, but it was only skipped`;
  return { rule: 'check-skipped', severity: 'warning', message, explanation, ...about };
}

function whySkipped(
  { targetUrl }: Status,
  needs: readonly Status[],
  condition: string | undefined,
): string | undefined {
  if (targetUrl === '') return 'A filter kept its workflow from running.';
  const unmet = needs.filter((need) => resultOf(need) !== 'success').map(({ context }) => quoted(context));
  if (unmet.length > 0) return `It needs ${listed(unmet)}, which did not succeed.`;
  return condition && `Its \`if\` was false: ${condition}`;
}

function overlooked({ context, state: word }: Status, pattern: string, { profile }: PullState): Finding {
  return {
    rule: 'check-overlooked',
    severity: 'warning',
    message: `${quoted(context)} is in the state ${word}, and may not stop the merge`,
    explanation: `${profile.title} judges ${quoted(pattern)} only by the first context that matches it, and the order is not fixed.`,
    fix: 'require each context by its own name',
  };
}
