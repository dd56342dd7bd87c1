import type { RunningJob } from './running-job';

/** What the user, or the job, said about the subject. */
export interface Settings {
  /** Absent for a repository that is read through the API alone. */
  readonly dir?: string;
  readonly serverUrl?: string;
  readonly repo?: string;
  readonly token?: string;
  readonly offline: boolean;
  readonly branch?: string;
  /** From an environment variable, and so second to a pull request's target. */
  readonly fallbackBranch?: string;
  readonly base?: string;
  readonly head?: string;
  readonly pull?: number;
  readonly title?: string;
  readonly workflowsDir?: string;
  readonly giteaVersion?: string;
  readonly runnerVersion?: string;
  readonly runnerLabels?: readonly string[];
  readonly pedantic?: boolean;
  readonly verbose?: boolean;
  readonly require: readonly string[];
  readonly silenceSeconds?: number;
  readonly firstRetrySeconds?: number;
  /** The job, if it runs in the repository that is judged. */
  readonly job?: RunningJob;
}
