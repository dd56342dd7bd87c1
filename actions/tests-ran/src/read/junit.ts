import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { Subtests } from './subtests';
import { detached, Malformed, type OnCase, type ReportParser, type Suite, type TestCase } from './test-case';

type Attributes = SaxesTagPlain['attributes'];

const longestText = 64 * 1024;
const deepestNesting = 200;
// XML forbids them, but tests print them, and some reporters copy them as they are.
const controlCharacters = /[^\0\t\n\r -~\u00a0-\uffff]/g;

export class JunitParser implements ReportParser {
  // Version 1.1 allows `&#27;`, with which colours begin. Saxes resolves no entity that a file declares.
  private readonly xml = new SaxesParser({ xmlns: false, defaultXMLVersion: '1.1', forceXMLVersion: true });
  private readonly open: string[] = [];
  private suite: Suite = { name: '' };
  private testCase?: TestCase;
  private subtests?: Subtests;

  constructor(private readonly onCase: OnCase) {
    this.xml.on('opentag', ({ name, attributes }) => this.enter(name, attributes));
    this.xml.on('closetag', () => this.leave());
    this.xml.on('error', ({ message }) => this.fail(`the XML is cut off or malformed (${withoutPlace(message)})`));
  }

  write(text: string): void {
    this.xml.write(text.replace(controlCharacters, ' '));
    // Saxes gathers a whole CDATA section or attribute, and one test's output can be most of a report.
    const gathered: unknown = Reflect.get(this.xml, 'text');
    if (typeof gathered === 'string' && gathered.length > longestText) {
      Reflect.set(this.xml, 'text', gathered.slice(0, longestText));
    }
  }

  end(): void {
    this.xml.close();
  }

  private enter(tag: string, attributes: Attributes): void {
    const parent = this.open.at(-1);
    if (this.open.push(tag) > deepestNesting) this.fail(`the XML is nested more than ${deepestNesting} levels deep`);
    if (parent === undefined && tag !== 'testsuites' && tag !== 'testsuite') {
      this.fail('this is not a JUnit report, which begins with `testsuites` or `testsuite`');
    }
    if (tag === 'testsuite') {
      this.suite = { name: detached(attributes.name ?? ''), parent: this.suite };
    } else if (tag === 'testcase') {
      this.endCase();
      const { name, classname: className, file: source } = attributes;
      const result = resultOf(attributes);
      this.testCase = { suite: this.suite, name: name || '(no name)', className, source, result, line: this.xml.line };
    } else if (tag === 'failure' || tag === 'error') {
      if (this.testCase) this.testCase = { ...this.testCase, result: 'failed' };
      else this.onCase({ suite: this.suite, name: '', result: 'failed', line: this.xml.line });
    } else if (tag === 'skipped' && this.testCase?.result === 'passed') {
      this.testCase = { ...this.testCase, result: 'skipped' };
    } else if (tag === 'property' && attributes.name === 'go.version') {
      this.subtests ??= new Subtests(this.onCase);
    }
  }

  private leave(): void {
    const tag = this.open.pop();
    if (tag === 'testcase') this.endCase();
    if (tag === 'testsuite' || this.open.length === 0) {
      this.subtests?.end();
      this.subtests = undefined;
      this.suite = this.suite.parent ?? this.suite;
    }
  }

  private endCase(): void {
    if (this.testCase && this.subtests) this.subtests.add(this.testCase);
    else if (this.testCase) this.onCase(this.testCase);
    this.testCase = undefined;
  }

  private fail(cause: string): never {
    throw new Malformed(this.xml.line, cause);
  }
}

/** GoogleTest and CTest give the result in an attribute. */
function resultOf({ status = '', result = '' }: Attributes): TestCase['result'] {
  const words = `${status} ${result}`;
  if (/\b(fail|failed|failure|error)\b/i.test(words)) return 'failed';
  return /\b(notrun|skipped|disabled|suppressed|ignored|pending|todo)\b/i.test(words) ? 'skipped' : 'passed';
}

function withoutPlace(message: string): string {
  return message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 100);
}
