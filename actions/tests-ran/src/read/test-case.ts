export interface Suite {
  readonly name: string;
  readonly parent?: Suite;
}

export interface TestCase {
  readonly suite: Suite;
  /** Empty for a failure of the suite itself, such as a package that does not build. */
  readonly name: string;
  readonly className?: string;
  /** The source file, where the report names it. */
  readonly source?: string;
  readonly result: 'passed' | 'failed' | 'skipped';
  /** The line of the report. */
  readonly line: number;
}

export type OnCase = (testCase: TestCase) => void;

/** Takes a report's text piece by piece. Both methods throw `Malformed`. */
export interface ReportParser {
  write(text: string): void;
  end(): void;
}

export class Malformed extends Error {
  constructor(
    readonly line: number,
    cause: string,
  ) {
    super(cause);
  }
}

/** A copy to keep. V8 would keep a whole piece of the report in memory for one name that was cut from it. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
