import { counted, nearest, type Finding, type Outcome } from '@molecule/gates-core/base';
import type { NamePattern } from './names';
import type { Expectations, Sighting, Sightings, Tally } from './tally';

export interface Reading {
  readonly tally: Tally;
  /** The entries of `reports` that name no file. */
  readonly emptyEntries: readonly string[];
  /** Why some reports could not be read. */
  readonly unread: readonly string[];
}

export function outcomeOf({ tally, emptyEntries, unread }: Reading, expectations: Expectations): Outcome {
  const { reports, suites, passed, failed, skipped } = tally.counts;
  const tests = passed + failed;
  // What is missing may be in the report that was not read.
  const isWhole = reports > 0 && unread.length === 0;
  const ran = `${counted(tests, 'test')} ran in ${counted(suites, 'suite')}`;
  return {
    findings: [
      ...emptyEntries.map(noReport),
      ...tally.failures.first.map(failure),
      ...(isWhole ? shortfalls(tally, expectations) : []),
      ...tally.unlistedSkips.first.map(unlistedSkip),
    ],
    lines: [...cutShort(tally.failures, 'failures'), ...cutShort(tally.unlistedSkips, 'skips that are not listed')],
    unverified: unread,
    summary: `Read ${counted(reports, 'report')}: ${ran}, and ${counted(skipped, 'was', 'were')} skipped`,
    checked: { reports, suites, tests, passed, failed, skipped },
    outputs: { tests: String(tests), skipped: String(skipped) },
  };
}

function shortfalls(tally: Tally, { minTests, minSuites, expectedSuites, maySkip }: Expectations): Finding[] {
  const { suites, passed, failed, skipped } = tally.counts;
  const isUnmatched = (entry: NamePattern): boolean => !tally.matched.has(entry);
  const tooFew = (rule: 'too-few-tests' | 'too-few-suites', count: number, least: number): Finding[] => {
    const [input, unit] = rule === 'too-few-tests' ? ['min-tests', 'test'] : ['min-suites', 'suite'];
    const message = `only ${counted(count, unit)} ran, and "${input}" is ${least}`;
    const fix = `find out why the others did not run, or lower "${input}" if they were removed on purpose`;
    return count < least ? [{ rule, severity: 'error', message, fix }] : [];
  };
  return [
    ...(passed + failed === 0
      ? [nothingRan(skipped)]
      : [...tooFew('too-few-tests', passed + failed, minTests), ...tooFew('too-few-suites', suites, minSuites)]),
    ...expectedSuites.filter(isUnmatched).map((entry) => missingSuite(entry, tally)),
    ...maySkip.filter(isUnmatched).map(unusedEntry),
  ];
}

function nothingRan(skipped: number): Finding {
  if (skipped === 0) {
    const fix = "correct the test command's filter and folders";
    return { rule: 'no-tests', severity: 'error', message: 'the reports contain no test', fix };
  }
  return {
    rule: 'all-tests-skipped',
    severity: 'error',
    message: `no test ran, and ${counted(skipped, 'was', 'were')} skipped`,
    fix: "give the tests what they need, such as a database, or correct the test command's filter",
  };
}

function noReport(entry: string): Finding {
  return {
    rule: 'no-report',
    severity: 'error',
    message: `there is no report at "${entry}"`,
    subject: entry,
    explanation: 'The tests did not run, or they wrote their report somewhere else.',
    fix: 'make the test command write a report, earlier in the same job, and name that file in "reports"',
  };
}

function failure({ name, file, line, isSuite }: Sighting): Finding {
  return {
    rule: 'test-failed',
    severity: 'error',
    message: isSuite ? `suite \`${name}\` failed to build, start or finish` : `test \`${name}\` failed`,
    subject: name,
    file,
    line,
    fix: 'fix the failure. If the test step passed, also remove what hides its exit code, such as `|| true`',
  };
}

function unlistedSkip({ name, file, line }: Sighting): Finding {
  return {
    rule: 'unexpected-skip',
    severity: 'error',
    message: `test \`${name}\` was skipped, and "may-skip" does not list it`,
    subject: name,
    file,
    line,
    fix: `make it run, or add "${name.replace(/…$/, '*').replace(/\s#\s/g, '*')} # REASON" to "may-skip"`,
  };
}

function missingSuite({ written }: NamePattern, { suiteNames }: Tally): Finding {
  const similar = nearest(written, suiteNames);
  return {
    rule: 'suite-missing',
    severity: 'error',
    message: `no test ran in the expected suite \`${written}\``,
    subject: written,
    explanation: similar && `Of the suites that ran, \`${similar}\` has the most similar name.`,
    fix: 'make the suite run, or correct "expected-suites"',
  };
}

function unusedEntry({ written }: NamePattern): Finding {
  return {
    rule: 'unused-may-skip',
    severity: 'error',
    message: `\`${written}\` in "may-skip" matches no skipped test`,
    subject: written,
    explanation: 'It could hide a later skip that nobody has reviewed.',
    fix: 'remove the entry, or correct its name',
  };
}

function cutShort({ count, first }: Sightings, what: string): string[] {
  return count > first.length ? [`Only the first ${first.length} of ${count} ${what} are shown.`] : [];
}
