import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { inertJson, inertLine } from '../../src/tell/inert-text';
import {
  markdownBlock,
  markdownCode,
  markdownLink,
  markdownSentence,
  markdownTable,
  markdownText,
} from '../../src/tell/markdown-text';
import { formats, render } from '../../src/tell/render';

const finding = {
  rule: 'required-path-filter',
  severity: 'error',
  message: 'a pull request that changes only README.md can never merge',
  file: '.gitea/workflows/ci.yml',
  line: 5,
  excerpt: "    paths: ['src/**']",
  explanation: 'main requires "CI / test (pull_request)".',
  fix: 'remove the filter',
};
const report = {
  gate: 'audit',
  verdict: 'fail',
  giteaVersion: '1.24.7',
  summary: 'Checked 3 workflows',
  checked: { workflows: 3 },
  findings: [finding],
};

test('the text report shows the place, the line, the reason and the remedy', () => {
  expect(render(report, 'text'))
    .toBe(`error[required-path-filter]: a pull request that changes only README.md can never merge
  --> .gitea/workflows/ci.yml:5
   5 |     paths: ['src/**']
  main requires "CI / test (pull_request)".
  fix: remove the filter

1 error. Checked 3 workflows, for Gitea 1.24.7.`);
});

test('colour is added only on request', () => {
  expect(render(report, 'text', true)).toContain('\x1b[31merror[required-path-filter]');
});

test('what could not be checked is neither a pass nor a finding', () => {
  const unverified = {
    ...report,
    verdict: 'unverified',
    findings: [],
    unverified: ['No answer.'],
    giteaVersionSource: 'default',
  };
  expect(render(unverified, 'text')).toBe(
    'could not check: No answer.\n\nUnverified. Checked 3 workflows, for Gitea 1.24.7 (assumed: name yours with --gitea-version).',
  );
  expect(JSON.parse(render(unverified, 'json'))).toMatchObject({
    schema: 1,
    verdict: 'unverified',
    findings: [],
    unverified: ['No answer.'],
  });
  expect(JSON.parse(render(unverified, 'sarif')).runs[0]).toMatchObject({
    results: [],
    invocations: [{ executionSuccessful: false }],
  });
});

describe("users' text stays text", () => {
  const hostile = '::add-mask::x\n::error::y\r##[group]z\x1b[2J\x9b\u202e\u2028';

  test.each(formats)('in every field of the %s report', (format) => {
    const place = { file: hostile, line: 1, excerpt: hostile };
    const witness = { description: hostile, changedFiles: [hostile], failingJobs: [], fromFork: false };
    const texts = { message: hostile, explanation: hostile, fix: hostile, url: hostile, quote: [hostile] };
    const findings = [
      { ...finding, ...place, ...texts, related: [{ ...place, label: hostile }], kind: 'hole', witness },
    ];
    const output = render({ ...report, findings, lines: [hostile], unverified: [hostile], summary: hostile }, format);
    expect(output).not.toMatch(/^\s*::|##\[|[^\P{Cc}\n]|[\u202e\u2028]/mu);
  });

  test('in any log line and any JSON', () => {
    const texts = fc.string({ unit: fc.constantFrom(...':#[ \t\n\r\x1b\x85a\\"') });
    fc.assert(
      fc.property(texts, (text) => {
        expect(inertLine(text)).not.toMatch(/^\s*::|##\[|[^\P{Cc}\t]/u);
        expect(inertJson({ text })).not.toMatch(/##\[|\p{Cc}/u);
        expect(JSON.parse(inertJson({ text }))).toEqual({ text });
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  test.each([
    ['CI / test (pull_request)', 'CI / test (pull_request)'],
    ['*a* _b_ `c` ~d~ $e$', '\\*a\\* \\_b\\_ \\`c\\` \\~d\\~ \\$e\\$'],
    ['![a](b) <img src=x> &amp;', '!\\[a\\](b) &lt;img src=x&gt; &amp;amp;'],
    ['@peer closes #1', '@\u200bpeer closes \\#\u200b1'],
    ['https://example.com', 'https:\u200b//example.com'],
    ['- a\n# b', '\\- a\\\\n\\# b'],
  ])('in Markdown: %j', (text, expected) => {
    expect(markdownText(text)).toBe(expected);
  });

  test.each([
    ['`test` waits for `a_b` - always', '`test` waits for `a_b` - always'],
    ['no job posts "CI / `d`"', 'no job posts "CI / \\`d\\`"'],
    ['the job `a` <b> `b` fails', 'the job `a` &lt;b&gt; `b` fails'],
    ['the job `a`@peer` fails', 'the job `a`@\u200bpeer\\` fails'],
    ['the job ``<b>` fails', 'the job \\`\\`&lt;b&gt;\\` fails'],
  ])('in a sentence of ours: %j', (sentence, expected) => {
    expect(markdownSentence(sentence)).toBe(expected);
  });

  test('in code, links and tables', () => {
    expect(markdownCode('a`b')).toBe('`` a`b ``');
    expect(markdownBlock(['```', '@peer'])).toBe('````text\n```\n@peer\n````');
    expect(markdownLink('run', 'javascript:alert(1)')).toBe('run');
    expect(markdownLink('run', 'https://example.com/a) [b')).toBe('[run](https://example.com/a%29%20%5bb)');
    expect(markdownTable(['a'], [[markdownCode('b|c')]])).toBe('| a |\n| --- |\n| `b\\|c` |');
  });
});
