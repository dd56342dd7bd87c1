import type { Job, Step, Workflow } from '@molecule/gates-core/model';

/** A job, or one step of it, as one commit has it. */
export interface Site {
  readonly workflow: Workflow;
  readonly job: Job;
  readonly step?: Step;
  /** Set where the mask is in the step's script, as `|| true` is. */
  readonly check?: {
    readonly line: string;
    /** Its failure may leave no line in the log that this gate knows. */
    readonly mayFailSilently: boolean;
  };
}

/** A mask that the change takes away: a `continue-on-error`, or one in a script. */
export interface Flip {
  readonly before: Site;
  readonly after: Site;
}
