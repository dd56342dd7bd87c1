/** Why Gitea ignores a file. */
export interface Fault {
  readonly line: number;
  readonly reason: string;
  readonly fix: string;
  /** The server crashes on this file, so that other workflows do not run for that event either. */
  readonly crashesEvent?: boolean;
  /** The file is sound until a run is created, so that a filter still gets it `skipped` where the release does that. */
  readonly refusedAtRun?: boolean;
  /** It shows only when the jobs are expanded, and the file has expressions, so that the server posts no failure for it. */
  readonly mayGoUnnoticed?: boolean;
}
