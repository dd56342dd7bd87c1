import { Problems } from '@molecule/gates-core/base';
import { count, defineGate, list } from '@molecule/gates-core/gate';
import { outcomeOf } from './findings';
import { allowedSkip, namePattern } from './names';
import { findReports, type ReportFile } from './read/find-reports';
import { readReport } from './read/read-report';
import { Tally, type Expectations } from './tally';

export const gate = defineGate({
  name: 'tests-ran',
  summary: 'Reads the test reports, and fails unless the tests really ran and passed.',
  example: "gates tests-ran --reports 'reports/*.xml' --min-tests 100",
  reads: [],
  inputs: {
    reports: {
      ...list({
        about:
          'A JUnit XML or `go test -json` report, as a file, folder or glob. Start an entry with `!` to leave it out.',
        placeholder: 'GLOB',
      }),
      required: true,
    },
    'min-tests': count({ about: 'How many tests must have run.', default: 1 }),
    'min-suites': count({ about: 'In how many suites a test must have run.', default: 1 }),
    'expected-suites': list({ about: 'A suite in which a test must have run.', placeholder: 'NAME' }),
    'may-skip': list({
      about: 'A test or suite that may be skipped, as `NAME # REASON`. If any is listed, every other skip fails.',
      placeholder: 'ENTRY',
    }),
  },
  outputs: { tests: 'How many tests ran.', skipped: 'How many tests were skipped.' },
  async run({ inputs, subject }) {
    const expectations: Expectations = {
      minTests: inputs['min-tests'],
      minSuites: inputs['min-suites'],
      expectedSuites: inputs['expected-suites'].map(namePattern),
      maySkip: inputs['may-skip'].filter((entry) => !entry.trim().startsWith('# ')).map(allowedSkip),
    };
    const { files, emptyEntries } = findReports(inputs.reports, subject.settings.dir ?? '.');
    const [tally, problems] = [new Tally(expectations), new Problems()];
    for (const file of files) {
      // Nothing counts from a report that is not whole.
      const whole = await problems.unlessUnchecked(tallyOf(file, expectations));
      if (whole) tally.include(whole);
    }
    return outcomeOf({ tally, emptyEntries, unread: problems.reasons }, expectations);
  },
});

async function tallyOf(file: ReportFile, expectations: Expectations): Promise<Tally> {
  const tally = new Tally(expectations);
  await readReport(file, (testCase) => tally.add(testCase, file.name));
  return tally;
}
