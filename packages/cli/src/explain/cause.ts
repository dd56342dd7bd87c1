import type { Finding } from '@molecule/gates-core/base';

/** Why a required pattern has no status on this pull request. */
export interface Cause extends Omit<Finding, 'rule' | 'severity' | 'message' | 'kind' | 'witness'> {
  /** `expected` needs only time, and `external` is up to something other than Actions. */
  readonly outlook: 'never' | 'expected' | 'external';
  /** One clause, in lower case. */
  readonly why: string;
}

/** A wedge of the audit, as the cause for one pull request. */
export function causeFrom(wedge: Finding): Cause {
  const { message: why, explanation, fix, file, line, excerpt, job, context } = wedge;
  return { outlook: 'never', why, explanation, fix, file, line, excerpt, job, context };
}
