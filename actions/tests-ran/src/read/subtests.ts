import { detached, type OnCase, type TestCase } from './test-case';

/**
 * Go reports a test as passed even if each of its subtests was skipped. Such a test has checked nothing, so it is
 * left out. In both of Go's formats a skipped subtest comes before the test that holds it.
 */
export class Subtests {
  private readonly aboveSkipped = new Set<string>();
  private readonly aboveRun = new Set<string>();
  private readonly held: TestCase[] = [];

  constructor(private readonly onCase: OnCase) {}

  add(testCase: TestCase): void {
    const { name, result } = testCase;
    if (result === 'passed' && this.aboveSkipped.has(name)) {
      this.held.push(testCase);
      return;
    }
    const parents = result === 'skipped' ? this.aboveSkipped : this.aboveRun;
    for (let end = name.indexOf('/'); end > 0; end = name.indexOf('/', end + 1)) {
      if (!parents.has(name.slice(0, end))) parents.add(detached(name.slice(0, end)));
    }
    this.onCase(testCase);
  }

  /** To be called at the end of the package. */
  end(): void {
    for (const testCase of this.held) if (this.aboveRun.has(testCase.name)) this.onCase(testCase);
  }
}
