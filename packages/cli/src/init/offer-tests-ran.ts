import { posix } from 'node:path';
import { listed } from '@molecule/gates-core/base';
import { isPullTrigger, parseScript, type Step, type WorkflowSet } from '@molecule/gates-core/model';

const testRunner =
  /^(?:\S+ ){0,3}?(?:\S*\/)?(?:jest|vitest|pytest|gotestsum|(?:go|npm|pnpm|yarn)(?: run)? test|mvnw?(?: \S+)*? (?:test|verify))(?: |$)/;

/** `tests-ran` is a step in the user's own job, and needs a report from the test command. So it is offered, not written. */
export function offerTestsRan({ workflows }: WorkflowSet): string[] {
  const jobs = workflows
    .filter(({ triggers }) => triggers.some(isPullTrigger))
    .flatMap(({ file, jobs }) =>
      jobs
        .filter(({ steps }) => steps.some(runsTests) && !steps.some(isTestsRan))
        .map(({ key }) => `\`${key}\` in ${file}`),
    );
  if (jobs.length === 0) return [];
  return [
    '',
    `A test command can pass without running a test. To catch that, add the action \`tests-ran\` to the job ${listed(jobs)}.`,
    'Its README shows how to get the report that it reads.',
  ];
}

function runsTests({ run }: Step): boolean {
  const commands = run === undefined ? [] : parseScript(run).commands;
  return commands
    .map(({ words }) => words.map(({ value }) => value).join(' '))
    .some(
      (command) =>
        testRunner.test(command) &&
        !/^(?:echo|printf)\b|\b(?:install|add|i) (?:\S+ )*(?:jest|vitest|pytest|gotestsum)/.test(command),
    );
}

function isTestsRan({ uses = '' }: Step): boolean {
  return posix.basename(uses.split('@')[0] ?? '') === 'tests-ran';
}
