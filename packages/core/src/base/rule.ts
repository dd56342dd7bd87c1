import type { Severity } from './finding';

/** What the registry knows of a rule. */
export interface RuleInfo {
  /** One sentence. */
  readonly about: string;
  /** That of its usual finding. */
  readonly severity: Severity;
  /** The fault lies in a pattern. A finding's file and job only illustrate it, and are no part of its key. */
  readonly faultOf?: 'pattern';
}
