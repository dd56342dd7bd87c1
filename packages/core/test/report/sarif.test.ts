import { expect, test } from '@jest/globals';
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
