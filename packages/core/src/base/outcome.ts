import type { Finding } from './finding';
import type { RequirementStatus } from './requirement-status';

export type Verdict = 'pass' | 'fail' | 'unverified';

/** The release that a run judged for, and who named it. */
export interface JudgedVersion {
  readonly giteaVersion?: string;
  readonly giteaVersionSource?: 'flag' | 'server' | 'config' | 'default';
  /** The product and the version, as in `Forgejo 15.0.1`. */
  readonly server?: string;
  /** Whether we recorded that very release, or only read its source. */
  readonly evidence?: 'recorded' | 'read';
}

/** What a gate returns. */
export interface Outcome extends JudgedVersion {
  readonly findings: readonly Finding[];
  /** What the user should know about how the repository was read. The report shows each once, after the findings. */
  readonly caveats?: readonly Finding[];
  /** One sentence on what was checked or done, without its full stop: "Checked 3 workflows". */
  readonly summary: string;
  /** Opens the last line in place of the count of findings, where "No errors" would mislead. No full stop. */
  readonly answer?: string;
  readonly checked: Readonly<Record<string, number>>;
  /** Each part that could not be checked, with the reason and the remedy. */
  readonly unverified?: readonly string[];
  /** The status of each required pattern. Reports open with them, and JSON has them under `details`. */
  readonly requirements?: readonly RequirementStatus[];
  /** It can have many notes, so the text report only counts them unless `verbose` is set. */
  readonly foldsNotes?: boolean;
  readonly details?: object;
  /** Plain lines that the text report shows before its last one. */
  readonly lines?: readonly string[];
  /** Ready Markdown that the Markdown report shows in place of `lines`. */
  readonly markdown?: string;
  /** More fields for the top of the JSON report. */
  readonly fields?: object;
  /** Printed in place of the text report, for redirecting into a file. */
  readonly document?: string;
  /** A diff that opens the text report exactly as it is, so that the output can be piped to `git apply`. */
  readonly patch?: string;
  /** An action's own outputs. */
  readonly outputs?: Readonly<Record<string, string>>;
  /** The verdict stands in a status of its own, so an action's job succeeds even if it is `fail`. */
  readonly verdictPosted?: boolean;
}

/** An error that was found stands, even if another part could not be checked. */
export function verdictOf(outcome: Outcome): Verdict {
  if (outcome.findings.some(({ severity }) => severity === 'error')) return 'fail';
  return unverifiedOf(outcome).length > 0 ? 'unverified' : 'pass';
}

/** Each part that could not be checked, a rule that crashed included. */
export function unverifiedOf({ findings, unverified = [] }: Outcome): string[] {
  const crashes = findings.filter(({ doubt }) => doubt?.kind === 'rule-failed');
  return [...unverified, ...crashes.map(({ repo, message }) => (repo ? `${repo}: ${message}` : message))];
}
