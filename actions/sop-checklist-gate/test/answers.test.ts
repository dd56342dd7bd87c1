import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import type { Item } from '../src/checklist';
import { templateOf } from '../src/tell/template';
import { answeredItems } from '../src/text/answers';
import { checklistOf, config } from './scene';

const answered = (description: string, { items } = checklistOf(config)) =>
  [...(answeredItems(description, items) as Set<Item>)].map(({ slug }) => slug).join(' ');

const withMarkers = (markers: string[], description = '') =>
  checklistOf(
    JSON.stringify({
      items: markers.map((marker, index) => ({
        slug: `item${index}`,
        pr_section_marker: marker,
        required_users: ['a'],
        description,
      })),
    }),
  );

test.each([
  ['Root cause: a race', 'root-cause'],
  ['\ufeff## ROOT CAUSE\r\n\r\n\r\nГонка\r\n## Testing\r\n', 'root-cause'],
  ['- [x] **Testing**: by hand\n- [ ] **Root cause**:', 'testing'],
  ['- [ ] **Testing**:\n- [ ] **Root cause**: a race', 'root-cause'],
  ['1. Testing:\n2. Root cause:', ''],
  ['Testing:\nPlease give the root cause: a race', 'root-cause'],
  ['Testing: done. Root cause: a race', 'testing root-cause'],
  ['## Testing\n<!-- how?\n\nsay it -->\n- [ ]\n- [x]\n\n---\n## Notes\nSomething', ''],
  ['Testing: <!-- how? -->\n\nOther\n=====\ntext', ''],
  ['<!-- Testing: done -->', ''],
  ['```\nTesting: done\n```', ''],
  ['## Testing\n```\n# npm test\n```', 'testing'],
  ['## Testing\n![](shot.png)', 'testing'],
  ['## Testing\n&nbsp;<br>\n\n[//]: # (how?)', ''],
  ['## Root causes:\n', ''],
  ['## Root cause 🔍\n## Testing 🧪\n✅', 'testing'],
  ['Retesting was needed', ''],
  ['This fixes the root cause of it.\n## Root cause\n## Testing', ''],
  ['## Root cause\nTesting was missing.\n## Testing\n', 'root-cause'],
  ['| Item | Answer |\n| - | - |\n| Testing | |\n| Root cause | a race |', 'root-cause'],
  ['## Testing\n### Unit\nAll pass.', 'testing'],
  ['## Testing\n### Unit\n### By hand\n## Notes\nSomething', ''],
  ['## Root cause\n### Testing\nAll pass.', 'testing'],
  ['## Root cause\nA race.\n## Testing\n\n---\nThanks for your pull request!', 'root-cause'],
  ['Testing:\n<hr>Thanks!', ''],
  ['## Testing\n<details><summary>Before you merge</summary>\n\n- [ ] Docs\n- [ ] Tests\n\n</details>', ''],
  ['## Testing\n<details>\n<summary>\nRuns\n</summary>\n\n- [x] Unit\n- [ ] By hand\n\n</details>', 'testing'],
  ['## Testing\n<details><summary>Log</summary>12 passed</details>', 'testing'],
  ['<details><summary>Testing</summary>\n\nBy hand\n</details>', 'testing'],
  ['## Testing\n- [ ] Run it on staging', 'testing'],
  ['', ''],
])('%j answers %j', (description, expected) => expect(answered(description)).toBe(expected));

test.each([
  [['Test', 'Test plan'], 'Test:\nTest plan: run it', 'item1'],
  [['## Risk (a+)+$'], '## Risk (a+)+$\nlow', 'item0'],
  [['- [ ] **Risk**'], '- [x] **Risk**: low', 'item0'],
  [['根本原因'], '根本原因是竞争', 'item0'],
  [['Risk', 'risk'], 'Risk: low', 'item0 item1'],
])('the markers %j in %j', (markers, description, expected) => {
  expect(answered(description, withMarkers(markers))).toBe(expected);
});

test('the template shows each marker, with its guidance hidden', () => {
  expect(templateOf(checklistOf(config))).toBe(`### Testing

<!-- Acknowledged by team qa or dana with: /sop-ack testing -->

### Root cause

<!-- One sentence on why it broke. -->
<!-- Acknowledged by team managers or team leads with: /sop-ack root-cause -->
`);
});

test('whatever the config says, the untouched template answers nothing and the filled one everything', () => {
  const text = fc
    .array(
      fc.constantFrom('-->', '<!--', '<b>', '\n', ' ', '*', '_', '`', '#', '@all', '&amp;', '[x]', 'é', '1.', '\\'),
    )
    .map((parts) => parts.join(''));
  const property = fc.property(text, text, (marker, description) => {
    const checklist = withMarkers([`Why ${marker}`, 'How'], description);
    const template = templateOf(checklist);
    expect(answered(template, checklist)).toBe('');
    expect(answered(template.replaceAll('item0 -->', '$&\nSo.').concat('So.'), checklist)).toBe('item0 item1');
  });
  fc.assert(property, { seed: 3, numRuns: 150 });
});

test('no description makes the reader throw', () => {
  const checklist = checklistOf(config);
  const property = fc.property(fc.string({ unit: 'binary' }), (rest) =>
    answered(`Testing: done\n\n${rest}`, checklist).startsWith('testing'),
  );
  fc.assert(property, { seed: 4 });
});
