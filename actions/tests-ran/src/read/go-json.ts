import { Subtests } from './subtests';
import { Malformed, type OnCase, type ReportParser, type Suite, type TestCase } from './test-case';

interface GoEvent {
  readonly Action: string;
  readonly Package?: string;
  readonly Test?: string;
}

interface Package {
  readonly suite: Suite;
  readonly tests: Subtests;
  hasFailedTest: boolean;
}

const longestLine = 16 * 2 ** 20;
const results = new Map<string, TestCase['result']>([
  ['pass', 'passed'],
  ['fail', 'failed'],
  ['skip', 'skipped'],
]);

/** Reads what `go test -json` prints: one event a line. */
export class GoJsonParser implements ReportParser {
  private readonly running = new Map<string, Package>();
  private unfinishedLine = '';
  private endedInReturn = false;
  private line = 0;
  private hasResults = false;

  constructor(private readonly onCase: OnCase) {}

  write(text: string): void {
    const lines = text.slice(this.endedInReturn && text.startsWith('\n') ? 1 : 0).split(/\r\n?|\n/);
    this.endedInReturn = text.endsWith('\r');
    lines[0] = this.unfinishedLine + lines[0];
    this.unfinishedLine = lines.pop() ?? '';
    for (const line of lines) this.readLine(line.trim());
    if (this.unfinishedLine.length > longestLine) throw notAnEvent(this.line + 1);
  }

  end(): void {
    if (this.unfinishedLine !== '') this.readLine(this.unfinishedLine.trim());
    const [name] = this.running.keys();
    if (name !== undefined) throw new Malformed(this.line, `the report is cut off: package \`${name}\` has no result`);
    if (!this.hasResults) throw new Malformed(this.line, 'the report is cut off: no package has a result');
  }

  private readLine(text: string): void {
    this.line++;
    if (text.startsWith('{')) return this.readEvent(eventIn(text, this.line));
    // Before Go 1.24, this one line is plain text.
    const [, unbuilt] = /^FAIL\s+(\S+) \[(?:build|setup) failed\]$/.exec(text) ?? [];
    if (unbuilt !== undefined) return this.readEvent({ Action: 'fail', Package: unbuilt });
    // `2>&1` adds the notes of the go command, such as "go: downloading".
    if (text !== '' && !/^go: (downloading|finding|extracting|found) /.test(text)) throw notAnEvent(this.line);
  }

  private readEvent({ Action: action, Package: name = '', Test: test }: GoEvent): void {
    // A package that does not build also gets a `fail` event of its own.
    if (action.startsWith('build-')) return;
    const { line, onCase } = this;
    const state = this.running.get(name) ?? { suite: { name }, tests: new Subtests(onCase), hasFailedTest: false };
    this.running.set(name, state);
    const result = results.get(action);
    if (!result) return;
    if (test) {
      state.hasFailedTest ||= result === 'failed';
      return state.tests.add({ suite: state.suite, name: test, result, line });
    }
    state.tests.end();
    if (result === 'failed' && !state.hasFailedTest) onCase({ suite: state.suite, name: '', result, line });
    this.running.delete(name);
    this.hasResults = true;
  }
}

function eventIn(text: string, line: number): GoEvent {
  let fields: Partial<Record<keyof GoEvent, unknown>>;
  try {
    fields = JSON.parse(text) as typeof fields;
  } catch {
    throw notAnEvent(line);
  }
  const { Action, Package = '', Test = '' } = fields;
  if (typeof Action !== 'string' || typeof Package !== 'string' || typeof Test !== 'string') throw notAnEvent(line);
  return { Action, Package, Test };
}

function notAnEvent(line: number): Malformed {
  return new Malformed(line, 'this line is cut off, or is neither JUnit XML nor an event of `go test -json`');
}
