import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { auditRules } from '../../src/audit/audit-rules';
import { ruleIds } from '../../src/base/rule-ids';
import { tabledIds, tables } from './table';

const read = (...path) => readFileSync(workspacePath(...path), 'utf8');
const stemsIn = (folder) => readdirSync(workspacePath(folder)).map((name) => name.replace(/\.ts$/, ''));
const sections = new Map(
  [...read('docs/rules.md').matchAll(/^### `(.+)`\n([^]*?)(?=^##+ |(?![^]))/gm)].map(([, id, text]) => [id, text]),
);

test('each rule is defined in the file of its name', () => {
  const defined = stemsIn('packages/core/src/audit/rules').flatMap((stem) => {
    const ids = [
      ...read('packages/core/src/audit/rules', `${stem}.ts`).matchAll(/= defineRule\b[^(]*\(\{\s*id: '(.+?)'/g),
    ];
    return [...new Set(ids.map(([, id]) => `${id} in ${stem}`))];
  });
  expect(defined.sort()).toEqual(tabledIds.map((id) => `${id} in ${id}`).sort());
});

test('each table belongs to a rule', () => {
  expect(stemsIn('packages/core/test/rules/cases').sort()).toEqual([...tabledIds].sort());
});

test('the audit runs every rule but those that judge a change', () => {
  expect(auditRules.map(({ id }) => id)).toEqual(tables.filter(({ check }) => !check).map(({ id }) => id));
});

test('the docs have one section for each rule, in their order', () => {
  expect([...sections.keys()]).toEqual(ruleIds);
});

test.each(tables)('$id has at least as many quiet cases as firing ones', ({ fires, quiet }) => {
  expect(fires.length).toBeGreaterThan(0);
  expect(quiet.length).toBeGreaterThanOrEqual(fires.length);
});

test.each(tabledIds)('the section of %s names the releases, and shows before and after', (id) => {
  expect(sections.get(id)).toMatch(/^Releases: [^]+^```diff\n[^]*^[-+]/m);
});
