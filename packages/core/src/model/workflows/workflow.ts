import type { Place } from '../../base/place';
import type { Fault } from '../fault';
import type { Written } from './source-text';

/** A workflow file as one Gitea release reads it, with anchors and merge keys resolved. */
export interface Workflow extends Written {
  /** Relative to the repository's root. */
  readonly file: string;
  /** The path below the workflows folder, by which Gitea knows the workflow. */
  readonly id: string;
  /** As written; empty when there is none. */
  readonly name: string;
  /** The line of `name`, else of `on`, else the first. */
  readonly place: Place;
  readonly triggers: readonly Trigger[];
  readonly env: Readonly<Record<string, string>>;
  readonly jobs: readonly Job[];
  readonly defaults: Defaults;
  readonly permissions?: Permissions;
  readonly concurrency?: Concurrency;
  /** What `workflow_call` declares; absent when the workflow cannot be called. */
  readonly callable?: Callable;
  readonly waivers: readonly Waiver[];
}

/** A file that Gitea ignores whole: no run and no status, only a line in the server's log. */
export interface IgnoredWorkflow extends Omit<Fault, 'line'> {
  readonly file: string;
  readonly place: Place;
  /** What the author meant, as far as it can be read. Absent when the file is not YAML. */
  readonly workflow?: Workflow;
  /** For a file that is not YAML: its triggers, if the part under `on` can be read alone. */
  readonly triggers?: readonly Trigger[];
  readonly waivers: readonly Waiver[];
}

export function isIgnored(read: Workflow | IgnoredWorkflow): read is IgnoredWorkflow {
  return 'reason' in read;
}

/** The workflows of one commit. */
export interface WorkflowSet {
  /** The folder that they were read from, if there is one. */
  readonly folder?: string;
  readonly workflows: readonly Workflow[];
  readonly ignored: readonly IgnoredWorkflow[];
  /** Calls to workflows that could not be looked up: these may post more contexts, or get the caller ignored. */
  readonly undecided: readonly Undecided[];
}

export interface Undecided {
  /** The file of the workflow whose run leads to the call. */
  readonly file: string;
  /** What is called, as it is written. */
  readonly uses: string;
  readonly place: Place;
  readonly reason: string;
}

export interface Trigger extends Written {
  readonly event: string;
  readonly place: Place;
  /** Every key under the event, known to Gitea or not. */
  readonly filters: readonly Filter[];
  /** Why the event can never start a run, as when it is given a list. */
  readonly neverFires?: string;
}

export interface Filter extends Written {
  readonly key: string;
  readonly values: readonly string[];
  readonly place: Place;
}

export interface Job extends Written {
  readonly key: string;
  /** The line of the job's key. */
  readonly place: Place;
  /** `name` as written, else the key. */
  readonly name: string;
  readonly hasName: boolean;
  readonly needs: readonly Need[];
  readonly condition?: Located;
  readonly continueOnError?: ContinueOnError;
  readonly concurrency?: Concurrency;
  /** The workflow that this job calls. */
  readonly uses?: Located;
  /** What `uses` names, where `loadWorkflows` found it. Only some releases post statuses for its jobs. */
  readonly called?: Workflow;
  /** Why the call fails when the job starts. */
  readonly brokenCall?: string;
  readonly with: Readonly<Record<string, MatrixValue>>;
  /** The secrets that a call passes by name; absent for `inherit`. */
  readonly secrets?: Readonly<Record<string, string>>;
  readonly env: Readonly<Record<string, string>>;
  readonly outputs: Readonly<Record<string, string>>;
  /** The line of each output, by its name. */
  readonly outputPlaces: Readonly<Record<string, Place>>;
  readonly runsOn?: RunsOn;
  /** The image that the job runs in. */
  readonly container?: Located;
  /** The name of the environment that the job deploys to. */
  readonly environment?: Located;
  readonly defaults: Defaults;
  readonly permissions?: Permissions;
  /** The matrix's legs in Gitea's order; empty for a job without a matrix. */
  readonly legs: readonly Leg[];
  /** Set if the server evaluates expressions in the matrix. With `open`, one of them, the legs are not known. */
  readonly computedMatrix?: { readonly open?: string };
  /** The server makes and names its legs only when its needs have ended, and until then it posts nothing. */
  readonly deferred?: boolean;
  readonly steps: readonly Step[];
  readonly directive?: Directive;
  /** Why Gitea garbles the job when it stores it: it then posts under the file's name, and no runner can run it. */
  readonly garbled?: { readonly reason: string; readonly fix: string; readonly place: Place };
}

export interface RunsOn {
  /** As written, so each may hold an expression. */
  readonly labels: readonly string[];
  /** Whether any label holds an expression. */
  readonly hasExpression: boolean;
  readonly place: Place;
}

/** What `defaults.run` sets for the steps that do not set it themselves. */
export interface Defaults {
  readonly shell?: string;
  readonly workingDirectory?: string;
}

export interface Permissions {
  /** One word for all scopes, such as `read-all`. */
  readonly all?: string;
  readonly scopes: Readonly<Record<string, string>>;
  readonly place: Place;
}

export interface Callable {
  readonly inputs: readonly CallParameter[];
  readonly secrets: readonly CallParameter[];
}

export interface CallParameter {
  readonly name: string;
  readonly required: boolean;
  readonly type?: string;
  readonly default?: MatrixValue;
}

export interface Need {
  /** The key of the needed job. */
  readonly key: string;
  readonly place: Place;
}

export interface Step extends Written {
  /** Counted from 0. */
  readonly index: number;
  readonly id?: string;
  readonly name?: string;
  readonly uses?: string;
  /** `placeInScript` gives the line of an offset in it. */
  readonly run?: string;
  /** The step's own. The job's and the workflow's are in their `defaults`. */
  readonly shell?: string;
  readonly workingDirectory?: string;
  readonly with: Readonly<Record<string, string>>;
  readonly env: Readonly<Record<string, string>>;
  readonly condition?: Located;
  readonly continueOnError?: ContinueOnError;
  readonly place: Place;
}

/** A value as written, and the line of its key. */
export interface Located {
  readonly text: string;
  readonly place: Place;
}

export interface ContinueOnError extends Located {
  /** True for `true`, `"true"`, `yes`, `on`, `1` and any expression. */
  readonly masks: boolean;
  /** The comments on its line and above it, for a step from above its first line: one a line, without the `#`. */
  readonly comments: string;
}

export interface Concurrency {
  readonly group: string;
  /** As written, so perhaps an expression; empty when absent. */
  readonly cancelInProgress: string;
  readonly place: Place;
}

export type MatrixValue =
  string | number | boolean | null | readonly MatrixValue[] | { readonly [key: string]: MatrixValue };

export interface Leg {
  readonly values: Readonly<Record<string, MatrixValue>>;
  /** The values as Gitea prints them after a job's name: `(3.1, linux)`. */
  readonly label: string;
  /** What the label may be instead, where it is not known how the release makes it. */
  readonly otherLabel?: string;
}

export type Directive = { readonly place: Place } & (
  | { readonly kind: 'required' }
  | { readonly kind: 'pending'; readonly issue: { readonly repo?: string; readonly number: number } }
  | { readonly kind: 'exempt'; readonly reason: string }
  | { readonly kind: 'malformed'; readonly problem: string }
);

/** `# gates-ignore: <rule> <reason>` */
export interface Waiver {
  readonly rule: string;
  /** Empty when none was given. */
  readonly reason: string;
  readonly place: Place;
  /** The line that the comment trails, or the next line of code when it stands alone. */
  readonly appliesTo: number;
}
