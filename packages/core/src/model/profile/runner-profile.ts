import { factsIn, unknownIn, type ProductRelease } from './fact';
import { runnerFacts } from './facts/runner';
import { compareReleases, splitVersion } from './release-numbers';

/** What the user said about the runners. */
export interface RunnerChoice {
  readonly version?: string;
  readonly labels?: readonly string[];
}

export type RunnerFactName = keyof typeof runnerFacts;

/** What one release of the runner does. Forgejo has a runner of its own, with its own numbers. */
export interface RunnerProfile extends Readonly<Record<RunnerFactName, boolean>> {
  readonly version: string;
  /** Nobody named a version, so this is the usual runner of the server's release. */
  readonly assumed: boolean;
  /** The labels that the runners have, all together. Absent when nobody said. */
  readonly labels?: readonly string[];
  /** The facts that have only their likelier value here. */
  readonly unknown: readonly RunnerFactName[];
}

/** Of the runners that we know, this one is the nearest to where Forgejo's started. */
export const forgejoRunnerForkedAt = '0.2.12';

export function resolveRunner(server: ProductRelease, choice: RunnerChoice): RunnerProfile {
  const version = choice.version ?? usualRunner(server);
  const { major = 0, minor = 0, patch = 0 } = splitVersion(version) ?? {};
  const runner = { product: server.product, release: `${major}.${minor}.${patch}` };
  return {
    ...factsIn(runnerFacts, runner, forgejoRunnerForkedAt),
    version,
    assumed: choice.version === undefined,
    labels: choice.labels?.length ? choice.labels.map(labelName) : undefined,
    unknown: unknownIn(runnerFacts, runner),
  };
}

function usualRunner({ product, release }: ProductRelease): string {
  if (product === 'Forgejo') return '12.1';
  return compareReleases(release, '1.26.0') < 0 ? '0.2.12' : '3.3';
}

/** A runner's own config writes a label as `ubuntu-latest:docker://node:20`, and jobs ask for the first part. */
function labelName(label: string): string {
  return label.trim().replace(/:(host|docker|lxc)(:.*)?$/, '');
}
