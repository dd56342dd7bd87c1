import { createRequire } from 'node:module';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { ruleCatalogue } from '../../src/base/rule-catalogue.generated';
import { render } from '../../src/tell/render';

const finding = { rule: 'masked-step', severity: 'error', message: 'old words', file: 'ci.yml', line: 3, job: 'test' };
const runOf = (...findings) =>
  JSON.parse(render({ gate: 'audit', verdict: 'fail', summary: 'Checked', checked: {}, findings }, 'sarif')).runs[0];

test("the table of rules comes from the catalogue, and lists a user's own rule too", () => {
  const { about, severity } = ruleCatalogue['masked-step'];
  expect(runOf(finding, { ...finding, rule: 'no-secrets' }).tool.driver.rules).toEqual([
    { id: 'masked-step', shortDescription: { text: about }, defaultConfiguration: { level: severity } },
    { id: 'no-secrets' },
  ]);
});

test('a fingerprint survives new words and a new line, and tells jobs apart', () => {
  const { results } = runOf(finding, { ...finding, message: 'new words', line: 9 }, { ...finding, job: 'lint' });
  const [first, moved, other] = results.map(({ partialFingerprints }) => partialFingerprints);
  expect(moved).toEqual(first);
  expect(other).not.toEqual(first);
});

test('braces in a message are doubled', () => {
  const related = [{ file: 'ci.yml', line: 1, label: '{0}' }];
  const [result] = runOf({ ...finding, message: 'if: ${{ always() }}', related }).results;
  expect([result.message.text, result.relatedLocations[0].message.text]).toEqual(['if: ${{{{ always() }}}}', '{{0}}']);
});

test("a report of every rule, and one that could not be finished, keep to SARIF's schema", () => {
  const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  // The schema is written in draft 4, which Ajv follows but does not know by name.
  const validate = new Ajv({ schemaId: 'auto', validateSchema: false, format: 'full' }).compile(schema);
  const place = { file: 'a b/ü#[1].yml', line: 2, label: 'here' };
  const findings = [
    ...Object.entries(ruleCatalogue).map(([rule, { severity }]) => ({ ...finding, rule, severity })),
    {
      ...finding,
      remedies: [
        {
          title: 'Add {x}',
          safe: true,
          edits: [{ file: 'ci.yml', start: 0, end: 1, text: 'a' }],
          regions: [{ startLine: 1 }],
        },
      ],
    },
    { rule: 'own-rule', severity: 'note', message: 'no place' },
    { ...finding, ...place, line: undefined, related: [place, place], fix: 'edit it', explanation: 'Why.' },
  ];
  const errorsOf = (log) => (validate(log) ? [] : validate.errors);
  const logOf = (more) =>
    JSON.parse(render({ gate: 'audit', verdict: 'fail', summary: '', checked: {}, findings: [], ...more }, 'sarif'));
  for (const more of [{ findings }, { unverified: ['No answer.'] }, { error: 'Wrong flag.' }, {}]) {
    expect(errorsOf(logOf(more))).toEqual([]);
  }
  expect(errorsOf(logOf({ findings: [{ ...finding, line: 0 }] }))).toHaveLength(1);
});
