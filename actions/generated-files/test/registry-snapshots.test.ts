import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { workspacePath } from '@molecule/gates-testkit/workspace';
import { gate } from '../src/gate';

const example = workspacePath('examples/registry-snapshots');
const workflow = readFileSync(`${example}/.gitea/workflows/snapshots.yml`, 'utf8');
const flags = { command: /command: (.*)/.exec(workflow)[1], paths: [/paths: (.*)/.exec(workflow)[1]] };
const { card, invoice } = JSON.parse(readFileSync(`${example}/registry.json`, 'utf8'));
const registry = (entries) => ({ 'registry.json': JSON.stringify(entries) });

test.each([
  ['nothing', {}, []],
  ['the order of the entries', registry({ invoice, card }), []],
  ['an entry', registry({ card: { ...card, currencies: [] }, invoice }), ['changed card.json']],
  ['a snapshot by hand', { 'snapshots/card.json': '{}\n' }, ['changed card.json']],
  ['the list, with a new entry', registry({ card, invoice, cash: card }), ['new cash.json', 'changed index.md']],
  ['the list, without an entry', registry({ card }), ['changed index.md', 'deleted invoice.json']],
])('a commit that changes %s', async (_what, files, drift) => {
  const git = tempRepo();
  cpSync(example, git.dir, { recursive: true });
  git.commit(files);
  const { report } = await runGate(gate, { dir: git.dir, flags });
  const found = report.findings.map(({ rule, file }) => `${rule} ${file}`.replace(/generated-file-|snapshots\//g, ''));
  expect(found).toEqual(drift);

  git.commit({}, { message: 'Commit what the command wrote' });
  expect((await runGate(gate, { dir: git.dir, flags })).exitCode).toBe(0);
});
