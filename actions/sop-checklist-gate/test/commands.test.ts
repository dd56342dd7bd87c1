import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { commandsIn, itemFinder } from '../src/text/commands';
import { markdownLimits } from '../src/text/shown-lines';
import { checklistOf } from './scene';

const slugs = ['root', 'root-cause', 'E2E_run', '2-factor', 'größe', '根本原因'];
const { items } = checklistOf(
  `items:\n${slugs.map((slug, index) => `- { slug: ${slug}, numeric_alias: ${index + 1}, required_users: [a] }\n`).join('')}`,
);
const findItem = itemFinder(items);

function read(comment: string) {
  const commands = commandsIn(comment);
  return commands === 'too-long' ? commands : commands.map(({ verb, argument }) => `${verb} ${argument}`);
}

describe('a command', () => {
  test.each([
    '/sop-ack 1',
    '   /sop-ack   1  ',
    'Looks good.\r\n/sop-ack 1\r\nThanks',
    'Looks good.\r/sop-ack 1',
    'Looks good.\n      /sop-ack 1',
    '\ufeff/sop-ack 1',
    '\u00a0/SOP-Ack\u00a01',
    '/sop–ack\t1',
    '> quoted\n\n/sop-ack 1',
    '```\ncode\n```\n/sop-ack 1',
    '<!-- hidden -->\n/sop-ack 1',
    'Write `<!--` here\n/sop-ack 1\nand `-->` there',
    '- checked\n/sop-ack 1',
    '/sop-ack 1\n---',
    '<details>\n/sop-ack 1\n</details>',
    'Use the <code> tag.\n\n/sop-ack 1',
    '| a |\n| - |\n/sop-ack 1',
  ])('is read in %j', (comment) => expect(read(comment)).toEqual(['ack 1']));

  test.each([
    'Please /sop-ack 1',
    '/sop-acknowledge 1',
    '- /sop-ack 1',
    '`/sop-ack 1`',
    '`a\n/sop-ack 1\n`',
    '```\n/sop-ack 1\n```',
    '~~~\n/sop-ack 1',
    '````\n```\n/sop-ack 1\n```\n````',
    '- item\n  ```\n  /sop-ack 1\n  ```',
    '    /sop-ack 1',
    '> /sop-ack 1',
    '> quoted\n/sop-ack 1',
    '<blockquote>\n\n/sop-ack 1\n\n</blockquote>',
    '<PRE>\n/sop-ack 1\n</PRE>',
    '<!--\n/sop-ack 1\n-->',
    '<!--\n\n/sop-ack 1',
    'text <!--\n/sop-ack 1\n-->',
    '<div>\n<!--\n\n/sop-ack 1',
    '[a](b "\n/sop-ack 1\n")',
    '[a]: b "\n/sop-ack 1\n"',
    '\ue0000\ue000\n```\n/sop-ack 1\n```',
  ])('is none in %j', (comment) => expect(read(comment)).toEqual([]));

  test('keeps its place among several', () => {
    expect(read('/sop-ack 1\n> /sop-ack 2\n\n/sop-revoke 1 no\n/sop-ack')).toEqual(['ack 1', 'revoke 1 no', 'ack ']);
  });

  test.each(['>', '- ', '1. ', '[', '*a ', '[a](', 'a`', '<a ', 'a <!--', ' ', '&a', '\u200b', '\u200b\n'])(
    'is found below 20,000 times %j',
    (piece) => expect(read(`${piece.repeat(20_000)}x\n\n/sop-revoke 1`)).toEqual(['revoke 1']),
  );

  test.each([
    ['tables of short rows', `${'|a'.repeat(250)}\n${'|-'.repeat(250)}\n${'a\n'.repeat(250)}\n`.repeat(50)],
    ['a long reference that is used often', `[a]: ${'x'.repeat(100_000)}\n\n${'[a] ![a] '.repeat(10_000)}`],
  ])('is found below %s, which grow when rendered', (_, text) => {
    expect(read(`${text}\n\n/sop-revoke 1`)).toEqual(['revoke 1']);
  });

  test.each(['> ```\na\n', `${'- '.repeat(7)}a\n`])('is not looked for once %j has used up the steps', (piece) => {
    expect(read(`${piece.repeat(10_000)}\n/sop-revoke 1`)).toBe('too-long');
  });

  test('is not looked for past the limit of size, which a comment without one never meets', () => {
    const long = 'x'.repeat(markdownLimits.characters);
    expect([read(`/sop-ack 1\n${long}`), read(`${long}x`)]).toEqual(['too-long', []]);
  });
});

test.each([
  ['2', 'root-cause'],
  ['02.', 'root-cause'],
  ['２', 'root-cause'],
  ['2: fine', 'root-cause'],
  ['2 factor', '2-factor'],
  ['Root cause looks right', 'root-cause'],
  ['root looks right', 'root'],
  ['root causes', 'root'],
  ['ROOT_CAUSE.', 'root-cause'],
  ['root–cause — fine', 'root-cause'],
  ['root‑cause—fine', 'root-cause'],
  ['root-cause - fine', 'root-cause'],
  ['root-cause:fine', 'root-cause'],
  ['`root-cause`, fine', 'root-cause'],
  ['root-cause:2nd thoughts', 'root-cause'],
  ['root-cause–3 cases', 'root-cause'],
  ['2:3 cases', 'root-cause'],
  ['2—3 cases', 'root-cause'],
  ['e2e run', 'E2E_run'],
  ['GRO\u0308ßE', 'größe'],
  ['根本原因。', '根本原因'],
  ['root-caus', undefined],
  ['root-cause-analysis', undefined],
  ['root-cause?', undefined],
  ['1-3', undefined],
  ['1–3', undefined],
  ['1.5', undefined],
  ['1,2', undefined],
  ['12', undefined],
  ['constructor', undefined],
  ['', undefined],
])('%j names %s', (argument, slug) => expect(findItem(argument)?.slug).toBe(slug));

describe('for any text', () => {
  const pieces = [
    '/sop-ack ',
    '/sop-revoke ',
    '\n',
    '\r\n',
    '> ',
    '- ',
    '`',
    '~~~',
    '<!--',
    '-->',
    '<pre>',
    '&#0;',
    '1',
  ];
  const text = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 4 })), { maxLength: 30 })
    .map((parts) => parts.join(''));

  test('nothing throws, and a command on a first line of its own is read', () => {
    const property = fc.property(text, (rest) => {
      findItem(rest);
      expect(read(`/sop-ack 1\n\n${rest}`)[0]).toBe('ack 1');
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('a fence around it leaves no command', () => {
    const fence = '`'.repeat(200);
    const property = fc.property(text, (inside) => read(`${fence}\n${inside}\n${fence}`).length === 0);
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});
