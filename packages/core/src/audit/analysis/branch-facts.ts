import type { Finding } from '../../base/finding';
import type { RuleLevels } from '../../base/rule-levels';
import type { Profile } from '../../model/profile/profile';
import type { Protection } from '../../model/protection/protection';
import type { Workflow, WorkflowSet } from '../../model/workflows/workflow';

export type IssueState = 'open' | 'closed' | 'missing' | 'unreadable';

/** What a team has chosen, by flags and in the config. */
export interface Policy {
  readonly pedantic?: boolean;
  readonly levels?: RuleLevels;
  readonly maxMaskAgeDays?: number;
}

/** The context that takes the place of another. */
export interface Successor {
  readonly context: string;
  /** Its job has the same key or does the same work. Otherwise it is a guess from the name or the position. */
  readonly isSure: boolean;
}

/** Everything that the rules judge a branch by. */
export interface BranchFacts {
  readonly profile: Profile;
  readonly branch: string;
  /** `owner/name`, where it is known. */
  readonly repository?: string;
  /** Absent when nothing tells what the branch requires. */
  readonly protection?: Protection;
  readonly workflows: WorkflowSet;
  /** Patterns for what something other than Actions posts. */
  readonly external?: readonly string[];
  /** Those in `.github/workflows` while Gitea reads `.gitea/workflows`. */
  readonly hidden?: readonly Workflow[];
  /** Every runner that can take the repository's jobs, where the server lists them all. */
  readonly runners?: readonly { readonly labels: readonly string[] }[];
  /** The ids of the workflows that are switched off. */
  readonly disabled?: readonly string[];
  /** Actions is switched off in the repository. */
  readonly actionsOff?: boolean;
  /** By reference, as in `#12` or `owner/repo#12`. One that is absent was not looked up. */
  readonly issues?: ReadonlyMap<string, IssueState>;
  /** Where a change is judged: each context that it takes away, with the one that it adds in its place. */
  readonly renames?: ReadonlyMap<string, Successor | undefined>;
  /** The age in days of each of those issues that is open. */
  readonly issueAges?: ReadonlyMap<string, number>;
  readonly policy?: Policy;
  /** What the reader could not see. */
  readonly caveats?: readonly Finding[];
}
