import { shortened } from '@molecule/gates-core/base';
import { fullNameOf, groupsOf, namesOf, type NamePattern } from './names';
import { detached, type Suite, type TestCase } from './read/test-case';

export interface Expectations {
  readonly minTests: number;
  readonly minSuites: number;
  readonly expectedSuites: readonly NamePattern[];
  /** Empty where any test may be skipped. */
  readonly maySkip: readonly NamePattern[];
}

export interface Sighting {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** It is the suite that failed, and no one test in it. */
  readonly isSuite: boolean;
}

const mostSightings = 50;
const mostSuiteNames = 1000;
const longestName = 300;

/** Counts all, and keeps the first few. */
export class Sightings {
  count = 0;
  readonly first: Sighting[] = [];

  add(testCase: TestCase, file: string): void {
    if (this.count++ >= mostSightings) return;
    const name = detached(shortened(fullNameOf(testCase), longestName));
    this.first.push({ name, file, line: testCase.line, isSuite: testCase.name === '' });
  }

  include(other: Sightings): void {
    this.count += other.count;
    this.first.push(...other.first.slice(0, mostSightings - this.first.length));
  }
}

/** What reports hold. Its size does not grow with theirs. */
export class Tally {
  readonly counts = { reports: 0, suites: 0, passed: 0, failed: 0, skipped: 0 };
  readonly failures = new Sightings();
  readonly unlistedSkips = new Sightings();
  /** The entries of `expected-suites` in which a test ran, and those of `may-skip` that a skip matched. */
  readonly matched = new Set<NamePattern>();
  /** Some of the suites in which a test ran, to suggest in place of a missing one. */
  readonly suiteNames = new Set<string>();
  private readonly countedSuites = new WeakSet<Suite>();

  constructor(private readonly expectations: Expectations) {}

  add(testCase: TestCase, file: string): void {
    if (testCase.result === 'failed') this.failures.add(testCase, file);
    if (testCase.name === '') return;
    this.counts[testCase.result]++;
    if (testCase.result === 'skipped') this.addSkip(testCase, file);
    else this.addRun(testCase);
  }

  /** Adds the tally of one whole report. */
  include(report: Tally): void {
    this.counts.reports++;
    for (const key of ['suites', 'passed', 'failed', 'skipped'] as const) this.counts[key] += report.counts[key];
    this.failures.include(report.failures);
    this.unlistedSkips.include(report.unlistedSkips);
    for (const pattern of report.matched) this.matched.add(pattern);
    for (const name of report.suiteNames) this.noteSuite(name);
  }

  private addSkip(testCase: TestCase, file: string): void {
    const { maySkip } = this.expectations;
    if (maySkip.length === 0) return;
    const names = namesOf(testCase);
    const entries = maySkip.filter((entry) => names.some((name) => entry.matches(name)));
    for (const entry of entries) this.matched.add(entry);
    if (entries.length === 0) this.unlistedSkips.add(testCase, file);
  }

  private addRun(testCase: TestCase): void {
    if (!this.countedSuites.has(testCase.suite)) this.counts.suites++;
    this.countedSuites.add(testCase.suite);
    const awaited = this.expectations.expectedSuites.filter((entry) => !this.matched.has(entry));
    if (awaited.length === 0) return;
    for (const name of groupsOf(testCase)) {
      this.noteSuite(name);
      for (const entry of awaited) if (entry.matches(name)) this.matched.add(entry);
    }
  }

  private noteSuite(name: string): void {
    const hasRoom = this.suiteNames.size < mostSuiteNames && name.length <= longestName;
    if (hasRoom && !this.suiteNames.has(name)) this.suiteNames.add(detached(name));
  }
}
