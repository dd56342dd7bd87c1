import type { Doubt } from './doubt';
import type { Place } from './place';
import type { Remedy } from './remedy';
import type { Severity } from './rule';
import type { RuleId } from './rule-catalogue.generated';
import type { CustomRuleId } from './rule-ids';

/** The smallest pull request that shows a wedge or a hole. */
export interface Witness {
  readonly description: string;
  readonly changedFiles: readonly string[];
  /** By key. Every other job that runs succeeds. */
  readonly failingJobs: readonly string[];
  readonly fromFork: boolean;
  /** Where only one leg of a matrix job fails: its name. */
  readonly failingLeg?: string;
  /** Where only one step of the job fails: its position, counted from 0. */
  readonly failingStep?: number;
  /** Where the name of the pull request's branch matters. */
  readonly headBranch?: string;
  /** The pull request gets another commit after it is opened. */
  readonly secondPush?: boolean;
  /** Where more happens than a second push: all events in order. One that is `readied` was opened as a draft. */
  readonly events?: readonly string[];
  /** The label that the event `labeled` adds, where its name matters. */
  readonly label?: string;
  /** Who opens it, where that matters. */
  readonly author?: string;
  /** Another pull request is opened while this one's jobs wait. */
  readonly secondPull?: boolean;
}

/** Another place that a finding points at. */
export interface Related extends Place {
  readonly label: string;
  /** The key of the job that stands there. Unless that is the finding's own job, the place is one of its causes. */
  readonly job?: string;
}

/** Another finding that the same mistake brings about. */
export type Consequence = Pick<FindingText, 'rule' | 'message' | 'file' | 'line' | 'job' | 'pattern'>;

interface FindingText extends Partial<Place> {
  readonly rule: RuleId | CustomRuleId;
  readonly severity: Severity;
  /** What is wrong, in one line. */
  readonly message: string;
  /** Why, in whole sentences. */
  readonly explanation?: string;
  /** Lines shown as they are: from a log, or to paste. */
  readonly quote?: readonly string[];
  readonly fix?: string;
  /** The best comes first. Any one of them removes the finding. */
  readonly remedies?: readonly Remedy[];
  readonly related?: readonly Related[];
  readonly job?: string;
  readonly context?: string;
  readonly pattern?: string;
  /** What tells it from the rule's other findings in the same job, where the pattern does not: a step, an issue. */
  readonly subject?: string;
  /** Every required pattern that a wedge or a hole affects, where that is more than `pattern`. */
  readonly affects?: readonly string[];
  /** Set where the finding says that something could not be decided. */
  readonly doubt?: Doubt;
  /** The target had this error before the change, so it is only a warning. */
  readonly preexisting?: boolean;
  /** Set by `check`, which reports one mistake once. */
  readonly consequences?: readonly Consequence[];
  /** A page that shows it, such as a run's. */
  readonly url?: string;
  /** Set where a report covers several repositories. */
  readonly repo?: string;
  readonly branch?: string;
}

/** Every text in a finding is plain: the renderers make it safe for where it goes. */
export type Finding = FindingText &
  (
    { readonly kind: 'wedge' | 'hole'; readonly witness: Witness } | { readonly kind?: never; readonly witness?: never }
  );

export const severities: readonly Severity[] = ['error', 'warning', 'note'];

export function worstFirst(findings: readonly Finding[]): Finding[] {
  return severities.flatMap((severity) => findings.filter((finding) => finding.severity === severity));
}
