export type Severity = 'error' | 'warning' | 'note';

/** What the registry knows of a rule. */
export interface RuleInfo {
  /** One sentence. */
  readonly about: string;
  /** That of its usual finding. */
  readonly severity: Severity;
  /** The fault lies in a pattern. A finding's file and job only illustrate it, and are no part of its key. */
  readonly faultOf?: 'pattern';
}

/** A rule as the catalogue lists it. */
export interface CataloguedRule extends RuleInfo {
  /** A `# gates-ignore:` comment can name it. The gate must then pass its findings through `applyWaivers`. */
  readonly waivable?: true;
}

interface RuleDeclaration extends CataloguedRule {
  /** What it means and what to do, in a few sentences. `gates rules ID` prints it below `about`. */
  readonly help: string;
}

/** The default export of a gate's `rules.ts`, by id. "pnpm generate" puts them into the catalogue. */
export type RuleDeclarations = Readonly<Record<string, RuleDeclaration>>;
