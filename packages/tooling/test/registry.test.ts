import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, jest, test } from '@jest/globals';
import { tempFolder } from '@molecule/gates-testkit/temp-repo';
import { Keeper } from '../src/generated/keep';
import { keepRegistry } from '../src/registry/keep-registry';

jest.spyOn(console, 'log').mockImplementation(() => {});

const auditRule = (id, more = '') => ({
  [`packages/core/src/audit/rules/${id}.ts`]: `export const ${id} = { id: '${id}', about: 'A.', severity: 'error', ${more} };`,
});
const gateRule = (id) => `export default { '${id}': { about: 'B.', severity: 'note', help: 'Do this.' } };`;
const project = {
  '.gitea/workflows/release.yml': '  # generated: actions\n  - gone\n  # /generated\n',
  'actions/tidy/src/gate.ts': '',
  'actions/tidy/src/rules.ts': gateRule('untidy'),
  'packages/cli/src/init/gate.ts': '',
  'packages/core/src/audit/audit-rules.generated.ts': "import './rules/gone';",
  'docs/rules.md': '### `zeta`\n\nSee [a page](page.md).\n\n### `alpha`\n\nText.\n\n### `moved`\n\nText.\n',
  ...auditRule('alpha'),
  ...auditRule('zeta'),
  ...auditRule('moved', "judges: 'change'"),
};

async function generate(files) {
  const root = tempFolder();
  for (const [file, text] of Object.entries<string>({ ...project, ...files })) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text);
  }
  await keepRegistry(root, new Keeper(root, false));
  return (file) => readFileSync(join(root, file), 'utf8');
}

test('the lists follow from the folders, even where they were stale', async () => {
  const read = await generate({});
  expect(read('packages/core/src/audit/audit-rules.generated.ts')).toContain('[\n  zeta,\n  alpha,\n]');
  expect(read('packages/core/src/base/rule-catalogue.generated.ts')).toMatch(/"moved"[^]+"untidy"/);
  expect(read('packages/cli/src/commands.generated.ts')).toMatch(/'init': [^]+'tidy': \{ action: 'tidy'/);
  expect(read('.gitea/workflows/release.yml')).toMatch(/actions\n +- tidy\n +# \/generated/);
  const pages = read('packages/cli/src/rules/pages.generated.ts');
  expect(pages).toContain('"zeta": {"command":"audit","help":"See a page."}');
  expect(pages).toContain('"untidy": {"command":"tidy","help":"Do this."}');
});

test.each([
  ['has no section in docs/rules.md', auditRule('beta')],
  ['has a section for "beta", but', { 'docs/rules.md': `${project['docs/rules.md']}### \`beta\`\nText.\n` }],
  ['"untidy" is declared in', { 'packages/cli/src/init/rules.ts': gateRule('untidy') }],
  ['must export the rule "alpha"', { 'packages/core/src/audit/rules/alpha.ts': 'export const other = {};' }],
])('refuses with: %s', async (says, files) => {
  await expect(generate(files)).rejects.toThrow(says);
});
