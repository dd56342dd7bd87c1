import type { IgnoredWorkflow } from './workflow';

/** Why Gitea ignores a file. */
export interface Fault extends Pick<IgnoredWorkflow, 'reason' | 'fix' | 'crashesEvent' | 'refusedAtRun'> {
  readonly line: number;
}
