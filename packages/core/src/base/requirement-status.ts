/** In the order in which a report counts them. */
export const requirementStates = ['sound', 'wedge', 'hole', 'undecided', 'external'] as const;

/** What the audit knows of one required pattern. */
export interface RequirementStatus {
  readonly pattern: string;
  readonly status: (typeof requirementStates)[number];
  readonly reason?: string;
}
