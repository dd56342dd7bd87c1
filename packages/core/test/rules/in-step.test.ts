import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { auditRules } from '../../src/audit/audit-rules.generated';
import { tabledIds, tables } from './table';

const stemsIn = (folder) => readdirSync(workspacePath(folder)).map((name) => name.replace(/\.ts$/, ''));
const manual = readFileSync(workspacePath('docs/rules.md'), 'utf8');
const sections = new Map(
  [...manual.matchAll(/^### `(.+)`\n([^]*?)(?=^##+ |(?![^]))/gm)].map(([, id, text]) => [id, text]),
);

test('each rule has a table, and each table belongs to a rule', () => {
  expect(stemsIn('packages/core/test/rules/cases').sort()).toEqual(stemsIn('packages/core/src/audit/rules').sort());
});

test('the audit runs every rule but those that judge a change', () => {
  expect(auditRules.map(({ id }) => id)).toEqual(tables.filter(({ check }) => !check).map(({ id }) => id));
});

test.each(tables)('$id has at least as many quiet cases as firing ones', ({ fires, quiet }) => {
  expect(fires.length).toBeGreaterThan(0);
  expect(quiet.length).toBeGreaterThanOrEqual(fires.length);
});

test.each(tabledIds)('the section of %s names the releases, and shows before and after', (id) => {
  expect(sections.get(id)).toMatch(/^Releases: [^]+^```diff\n[^]*^[-+]/m);
});

test('a rule that the proofs of remedies leave out finds no wedge, no hole and no error', () => {
  const advising = auditRules.filter(({ onlyAdvises }) => onlyAdvises).map(({ id }) => id);
  const finds = tables
    .filter(({ id }) => advising.includes(id))
    .flatMap(({ fires }) => fires.flatMap((each) => each.finds));
  expect(new Set(finds.map(({ is }) => is))).toEqual(new Set(['warning', 'note']));
});
