import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { gates, type Contender } from './measure';
import { lines } from './workflows';

function audit(jobs: readonly string[], required: string, prints: RegExp): Contender {
  const files = jobs.map(
    (text, index) => [`.gitea/workflows/${index}.yml`, `name: CI${index}\non: pull_request\njobs:\n${text}\n`] as const,
  );
  const command = gates('audit', '--offline', '--gitea-version', '1.27.0', '--require', required);
  return { command, dir: tempFolder(Object.fromEntries(files)), prints };
}

function job(number: number, settings: string, steps = '[{ run: make test }]'): string {
  return `  j${number}: { runs-on: ubuntu-latest, ${settings}, steps: ${steps} }`;
}

/** Only the last job is required, so the failure of each other one is followed to the end. */
function chain(): Contender {
  const jobs = lines(1000, (number) => job(number, number > 1 ? `needs: j${number - 1}` : 'needs: []'));
  return audit([jobs], 'CI0 / j1000 (pull_request)', /^1 error\. Checked .* 1000 contexts/m);
}

/** Each has its own trial, and its own remedy to prove. */
function maskedChecks(): Contender {
  const steps = `[{ run: "${lines(300, (number) => `make test-${number} || true`).replaceAll('\n', '\\n')}" }]`;
  return audit([job(1, 'needs: []', steps)], '*', /^No errors, \d+ warnings.* 1 hole/m);
}

/** 27 files of a megabyte each. */
function manyMegabytes(jobsOf: () => string, prints: RegExp): Contender {
  return audit(Array.from({ length: 27 }, jobsOf), '*', prints);
}

const variables = (count: number, value: string): string =>
  `env: { ${Array.from({ length: count }, (_, index) => `V${index}: ${value}`).join(', ')} }`;

export const largeWorkflows: Record<string, () => Contender> = {
  'audit: a chain of 1,000 jobs': chain,
  'audit: a script with 300 masked checks': maskedChecks,
  'audit: 27 MB of long values': () =>
    manyMegabytes(
      () => lines(100, (number) => job(number, variables(100, 'x'.repeat(93)))),
      /^No errors\. Checked .* 27 workflows/m,
    ),
  'audit: 27 MB of short values, which it refuses': () => ({
    ...manyMegabytes(
      () => lines(100, (number) => job(number, variables(840, 'abcd'))),
      /over the limit of .* YAML keys and values in all/,
    ),
    exitCodes: [3],
  }),
};
