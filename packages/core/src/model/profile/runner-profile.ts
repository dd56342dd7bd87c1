import { factsIn } from './fact';
import { runnerFacts } from './facts/runner';
import { compareReleases, splitVersion } from './release-numbers';

/** What the user said about the runners. */
export interface RunnerChoice {
  readonly version?: string;
  readonly labels?: readonly string[];
}

/** What one release of the runner does. */
export interface RunnerProfile extends Readonly<Record<keyof typeof runnerFacts, boolean>> {
  readonly version: string;
  /** Nobody named a version, so this is the usual runner of the server's release. */
  readonly assumed: boolean;
  /** The labels that the runners have, all together. Absent when nobody said. */
  readonly labels?: readonly string[];
}

export function resolveRunner(serverRelease: string, choice: RunnerChoice): RunnerProfile {
  const version = choice.version ?? (compareReleases(serverRelease, '1.26.0') < 0 ? '0.2.12' : '3.3');
  const { line = '0.0', patch = '.0' } = splitVersion(version) ?? {};
  return {
    ...factsIn(runnerFacts, line + patch),
    version,
    assumed: choice.version === undefined,
    labels: choice.labels?.length ? choice.labels.map(labelName) : undefined,
  };
}

/** A runner's own config writes a label as `ubuntu-latest:docker://node:20`, and jobs ask for the first part. */
function labelName(label: string): string {
  return label.trim().replace(/:(host|docker|lxc)(:.*)?$/, '');
}
