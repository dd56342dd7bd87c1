import { otherReadings, type OtherReading } from '../model/profile/other-readings';
import { rereadWorkflows } from '../model/workflows/reread';
import { analyse } from './analysis/analyse';
import type { Analysis } from './analysis/analysis';
import type { Judged } from './analysis/define-rule';
import { doubtNote } from './analysis/doubts';
import { patternsOf } from './requirement-statuses';

/** For each pattern that has a wedge or a hole, the first error that shows it. */
type Faults = ReadonlyMap<string, Judged>;

interface Dispute {
  readonly pattern: string;
  /** The error that only one of the two readings has. */
  readonly fault: Judged;
  readonly question: string;
}

/**
 * What `judge` finds, with both readings tried of each fact that is not known for this release. Where they agree on a
 * pattern there is no doubt. Where only one finds it broken, a doubt takes the place of the error.
 */
export function weighReadings(analysis: Analysis, judge: (analysis: Analysis) => Judged[]): Judged[] {
  const found = judge(analysis);
  if (analysis.requirements.length === 0) return found;
  const faults = faultsAmong(found);

  const disputesWith = ({ profile, question, parts }: OtherReading): Dispute[] => {
    const workflows = rereadWorkflows(analysis.workflows, analysis.profile, profile);
    const others = faultsAmong(judge(analyse({ ...analysis, profile, workflows })));
    const disputes = [...faults, ...others]
      .filter(([pattern]) => faults.has(pattern) !== others.has(pattern))
      .map(([pattern, fault]) => ({ pattern, fault, question }));
    return disputes.length > 0 ? [...disputes, ...parts.flatMap(disputesWith)] : [];
  };
  // The last dispute about a pattern wins, since it asks the narrowest question.
  const disputes = new Map(
    otherReadings(analysis.profile)
      .flatMap(disputesWith)
      .map((dispute) => [dispute.pattern, dispute]),
  );
  return [...found.flatMap((finding) => undisputedPart(finding, disputes)), ...[...disputes.values()].map(noteOn)];
}

function isFault({ kind, severity }: Judged): boolean {
  return kind !== undefined && severity === 'error';
}

function faultsAmong(found: readonly Judged[]): Faults {
  const pairs = found.filter(isFault).flatMap((fault) => patternsOf(fault).map((pattern) => [pattern, fault] as const));
  return new Map(pairs.toReversed());
}

function undisputedPart(finding: Judged, disputes: ReadonlyMap<string, Dispute>): Judged[] {
  const patterns = isFault(finding) ? patternsOf(finding) : [];
  const certain = patterns.filter((pattern) => !disputes.has(pattern));
  if (certain.length === patterns.length) return [finding];
  return certain.length === 0 ? [] : [{ ...finding, pattern: certain[0], affects: certain }];
}

function noteOn({ pattern, fault, question }: Dispute): Judged {
  const { file, line, excerpt, kind, message, job } = fault;
  const place = file === undefined || line === undefined ? undefined : { file, line, excerpt };
  const words = {
    message: `"${pattern}" may have a ${kind}: ${message}`,
    explanation: `${question} We tried both possibilities, and only one of them has this ${kind}.`,
    fix: 'open a pull request and look at its checks; "gates history" compares the server with what we predict',
    job,
    pattern,
    subject: `unknown-fact ${pattern}`,
  };
  return { rule: 'undecided', ...doubtNote({ kind: 'unknown-fact', place, patterns: [pattern] }, words) };
}
