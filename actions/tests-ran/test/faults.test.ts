import { describe, expect, test } from '@jest/globals';
import { GoJsonParser } from '../src/read/go-json';
import { JunitParser } from '../src/read/junit';
import { Malformed } from '../src/read/test-case';
import { judge, real, rulesIn } from './scene';

const samples = [
  'jest-passed.xml',
  'pytest-passed.xml',
  'maven-CartTest.xml',
  'gotestsum-failed.xml',
  'go-failed.json',
];

function casesIn(name: string, pieces: string[]) {
  const cases = [];
  const parser = new (name.endsWith('.xml') ? JunitParser : GoJsonParser)((testCase) => cases.push(testCase));
  try {
    for (const piece of pieces) parser.write(piece);
    parser.end();
    return cases;
  } catch (error) {
    if (error instanceof Malformed) return 'malformed';
    throw error;
  }
}

describe.each(samples)('%s', (name) => {
  const text = real(name).trimEnd();

  test('is refused wherever it is cut off', () => {
    const accepted = [...Array(text.length).keys()].filter(
      (end) => casesIn(name, [text.slice(0, end)]) !== 'malformed',
    );
    expect(accepted).toEqual([]);
  });

  test('reads the same one character at a time, and with the line ends of Windows', () => {
    expect(casesIn(name, [...text.replaceAll('\n', '\r\n')])).toEqual(casesIn(name, [text]));
  });

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['CR line ends', text.replaceAll('\n', '\r')],
    ['blank lines around it', `\n\n${text}\n\n`],
  ])('reads the same with %s', async (_how, saved) => {
    const [plain, other] = await Promise.all([judge({ a: text }), judge({ a: saved })]);
    expect([other.exitCode, other.report.checked]).toEqual([plain.exitCode, plain.report.checked]);
  });
});

const suiteOf = (body: string) => `<testsuite name="s">${body}</testsuite>`;
const passing = suiteOf('<testcase name="t"/>');

test.each([
  ['an empty file', '', 'a:1: the report is empty'],
  ['a wrong end tag', '\n<testsuite>\n<testcase name="t"></testsuite>', 'a:3: the XML is cut off or malformed'],
  ['two documents', passing + passing, 'a:1: the XML is cut off or malformed'],
  ['other XML', '<coverage><testcase name="t"/></coverage>', 'a:1: this is not a JUnit report'],
  ['other JSON', '{"numPassedTests":3}', 'a:1: this line is cut off, or is neither'],
  ['plain text', 'ok  \texample.com/shop\t0.1s\n', 'a:1: this line is cut off, or is neither'],
  ['zero bytes', suiteOf('<testcase name="t"/>\0\0\0'), 'a:1: the XML is cut off or malformed'],
  ['endless nesting', '<testsuite>'.repeat(300), 'nested more than 200 levels'],
  ['an entity', `<!DOCTYPE a [<!ENTITY e "text">]>${suiteOf('<testcase name="&e;"/>')}`, 'undefined entity'],
  ['an outside entity', `<!DOCTYPE a [<!ENTITY e SYSTEM "b">]>${suiteOf('&e;')}`, 'undefined entity'],
  ['half of a failed run', real('jest-failed.xml').slice(0, -30), 'the XML is cut off'],
])('%s could not be checked, even beside a good report', async (_name, a, reason) => {
  const { exitCode, report } = await judge({ a, b: passing }, { 'min-tests': '2' });
  expect([exitCode, report.findings, report.unverified]).toEqual([3, [], [expect.stringContaining(reason)]]);
});

test('a failure in one report stands when another is cut off', async () => {
  const { exitCode, report } = await judge({ a: '<testsuite', b: real('pytest-failed.xml') });
  expect([exitCode, report.unverified.length]).toEqual([1, 1]);
});

const goEvent = (Action: string, Test?: string) => `${JSON.stringify({ Action, Package: 'p', Test })}\n`;

test.each([
  ['colours in the output', suiteOf('<testcase name="t"><system-out>\u001b[31m&#27;[0m</system-out></testcase>'), []],
  ['tags in the output', suiteOf('<testcase name="t"><system-out><![CDATA[<failure/>]]></system-out></testcase>'), []],
  [
    'a very long message',
    suiteOf(`<testcase name="t"><failure message="${'x'.repeat(3e5)}"/></testcase>`),
    ['test-failed s.t'],
  ],
  ['an error outside any test', suiteOf('<testcase name="t"/><error/>'), ['test-failed s']],
  ['a skip and then an error', suiteOf('<testcase name="t"><skipped/><error/></testcase>'), ['test-failed s.t']],
  ['a result in an attribute', suiteOf('<testcase name="t" status="notrun"/>'), ['all-tests-skipped']],
  [
    'an older encoding',
    Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?>${suiteOf('<testcase name="Müller"><error/></testcase>')}`,
      'latin1',
    ),
    ['test-failed s.Müller'],
  ],
  ['the notes of the go command', `go: downloading example.com/a v1.0.0\n${real('go-passed.json')}`, []],
  ['the build failure of an older Go', `FAIL\tp [build failed]\n${real('go-passed.json')}`, ['test-failed p']],
])('a report with %s is read', async (_name, a, rules) => {
  const { report } = await judge({ a });
  expect([rulesIn(report), report.unverified]).toEqual([rules, []]);
});

test('a Go test has run if one of its subtests has', async () => {
  const a = [
    goEvent('pass', 'T/a'),
    goEvent('skip', 'T/b/c'),
    goEvent('pass', 'T/b'),
    goEvent('pass', 'T'),
    goEvent('pass'),
  ];
  expect((await judge({ a: a.join('') })).report.checked).toMatchObject({ passed: 2, skipped: 1 });
});
