import { referencesIn } from '../../model/expressions/inspect';
import type { Job } from '../../model/workflows/workflow';

/** Each `if` of these jobs and of their steps. */
export function conditionsOf(jobs: readonly Job[]): string[] {
  return jobs
    .flatMap((job) => [job, ...job.steps])
    .map(({ condition }) => condition?.text)
    .filter((text) => text !== undefined);
}

/** The quoted texts of a condition, with the entries of a list that is written as JSON. */
export function literalsIn(condition: string): string[] {
  return [...condition.matchAll(/'((?:[^']|'')*)'/g)].flatMap(([, literal = '']) =>
    literal.trimStart().startsWith('[')
      ? [...literal.matchAll(/"([^"]*)"/g)].map(([, entry = '']) => entry)
      : literal.replaceAll("''", "'"),
  );
}

/** Those of the conditions that read a path which matches, such as `github.event.pull_request.draft`. */
export function conditionsReading(path: RegExp, jobs: readonly Job[]): string[] {
  return conditionsOf(jobs).filter((text) => referencesIn(text).some((read) => path.test(read)));
}

export function conditionsOnLabels(jobs: readonly Job[]): string[] {
  return conditionsReading(/\.pull_request\.labels\b/, jobs);
}
