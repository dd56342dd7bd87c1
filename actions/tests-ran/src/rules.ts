import type { RuleDeclarations } from '@molecule/gates-core/base';

export default {
  'no-report': {
    about: 'An entry of `reports` names no file.',
    severity: 'error',
    help: 'The tests did not run, or they wrote their report somewhere else. Make the test command write a report, earlier in the same job, and name that file in `reports`.',
  },
  'no-tests': {
    about: 'The reports contain no test.',
    severity: 'error',
    help: "Many test commands exit 0 when they find no test. Correct the command's filter and folders.",
  },
  'all-tests-skipped': {
    about: 'Every test in the reports was skipped.',
    severity: 'error',
    help: "Give the tests what they need, such as a database, or correct the test command's filter. `may-skip` does not allow a run in which nothing ran.",
  },
  'test-failed': {
    about: 'A report contains a failure.',
    severity: 'error',
    help: 'Fix the test. If the test step passed, something hides its exit code, such as `|| true` or `continue-on-error`.',
  },
  'too-few-tests': {
    about: 'Fewer tests ran than `min-tests` asks for.',
    severity: 'error',
    help: 'Only a test that passed or failed has run. Find out why the others did not, or lower `min-tests` if they were removed on purpose.',
  },
  'too-few-suites': {
    about: 'Fewer suites ran than `min-suites` asks for.',
    severity: 'error',
    help: 'A suite has run if one of its tests passed or failed. Find out why the others did not, or lower `min-suites` if they were removed on purpose.',
  },
  'suite-missing': {
    about: 'No test ran in a suite that `expected-suites` names.',
    severity: 'error',
    help: 'The suite is in no report, or all of its tests were skipped. Make it run, or correct `expected-suites`.',
  },
  'unexpected-skip': {
    about: 'A test was skipped that `may-skip` does not list.',
    severity: 'error',
    help: 'Make the test run, or add it to `may-skip` with a reason.',
  },
  'unused-may-skip': {
    about: 'An entry of `may-skip` matches no skipped test.',
    severity: 'error',
    help: 'It could hide a later skip that nobody has reviewed. Remove the entry, or correct its name.',
  },
} satisfies RuleDeclarations;
