import { CouldNotCheck } from '../base/errors';

/** What one workflow file may hold, and what all of a commit's may. Each is far above real use. */
export const workflowLimits = {
  bytes: { most: 4 * 1024 * 1024, of: 'bytes' },
  values: { most: 200_000, of: 'YAML keys and values' },
  comments: { most: 200_000, of: 'comments' },
  nesting: { most: 100, of: 'levels of nesting' },
  aliases: { most: 100_000, of: 'values reached through aliases' },
  jobs: { most: 1000, of: 'jobs' },
  needs: { most: 10_000, of: 'entries under `needs`' },
  legs: { most: 4096, of: 'matrix legs' },
  legText: { most: 2_000_000, of: 'characters in the names, values and conditions of its matrix legs' },
  triggers: { most: 100, of: 'events' },
  pattern: { most: 2000, of: 'characters in one pattern of a filter' },
  patterns: { most: 2000, of: 'patterns in its filters' },
  patternText: { most: 100_000, of: 'characters in the patterns of its filters' },
  calledLegs: { most: 20_000, of: 'jobs in the workflows that it calls' },
  allBytes: { most: 32 * 1024 * 1024, of: 'bytes in all workflows together' },
  allParts: { most: 50_000, of: 'files, jobs, matrix legs and steps in all workflows together' },
  allValues: { most: 1_000_000, of: 'YAML keys and values in all workflows together' },
  allScripts: { most: 5_000_000, of: 'characters in the scripts of all workflows together' },
  allExpressions: { most: 2_000_000, of: 'characters in the expressions of all workflows together' },
} as const;

export function enforceLimit(limit: keyof typeof workflowLimits, amount: number, file: string): void {
  const { most, of } = workflowLimits[limit];
  if (amount <= most) return;
  throw new CouldNotCheck(
    `${file} is over the limit of ${most.toLocaleString('en')} ${of}, so it was not checked; split or simplify it`,
  );
}
