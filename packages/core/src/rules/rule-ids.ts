/** Every rule that a `# gates-ignore:` comment can name. Each has a section in `docs/rules.md`. */
export const ruleIds = [
  'required-path-filter',
  'workflow-ignored',
  'flip-over-red-run',
  'flip-over-masked-failure',
  'flip-unproven',
] as const;

export type RuleId = (typeof ruleIds)[number];
