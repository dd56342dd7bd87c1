import type { Finding } from './finding';
import { cataloguedRule } from './rule-ids';

/** What makes a finding the same one in another run. It holds no words of the message and no line number. */
export interface FindingKey {
  readonly rule: string;
  readonly file?: string;
  readonly job?: string;
  readonly subject?: string;
}

export function keyPartsOf({ rule, kind, file, job, subject, pattern }: Finding): FindingKey {
  // The job and the place of such a fault only illustrate it, and shift as other jobs come and go.
  if (cataloguedRule(rule)?.faultOf === 'pattern') return { rule, subject: subject ?? pattern };
  // Any of the jobs that could meet a pattern can stand for its wedge.
  const isOfJob = kind !== 'wedge' || pattern === undefined;
  return { rule, file, job: isOfJob ? job : undefined, subject: subject ?? pattern };
}

export function keyOf(finding: Finding): string {
  const { rule, file = '', job = '', subject = '' } = keyPartsOf(finding);
  return [rule, file, job, subject].map((part) => part.replace(/[\\|]/g, '\\$&')).join('|');
}
