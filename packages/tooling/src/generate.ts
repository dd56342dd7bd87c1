// pnpm generate [--check] [action ...]
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { commands } from '@molecule/gates-cli/commands';
import { configShape } from '@molecule/gates-core/config';
import { toJsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import { actionManifest } from './generated/action-manifest';
import * as tables from './generated/tables';
import { root } from './root';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });

function keep(file: string, wanted: string): void {
  const path = join(root, file);
  if (existsSync(path) && readFileSync(path, 'utf8') === wanted) return;
  console.log(values.check ? `${file} is out of date: run "pnpm generate".` : `Wrote ${file}.`);
  if (values.check) {
    process.exitCode = 1;
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, wanted);
}

/** Fills what stands between `<!-- generated: name -->` and `<!-- /generated -->` in a page that is otherwise written. */
function keepParts(file: string, parts: Record<string, string>): void {
  let page = readFileSync(join(root, file), 'utf8');
  for (const [name, content] of Object.entries(parts)) {
    const part = new RegExp(`(<!-- generated: ${name} -->).*?(<!-- /generated -->)`, 's');
    if (!part.test(page)) throw new Error(`${file} lacks the markers of its generated part "${name}".`);
    page = page.replace(part, (_whole, start: string, end: string) => `${start}\n\n${content}\n\n${end}`);
  }
  keep(file, page);
}

function keepSchema(file: string, shape: v.GenericSchema): void {
  keep(file, `${JSON.stringify(toJsonSchema(shape, { typeMode: 'input', errorMode: 'ignore' }), undefined, 2)}\n`);
}

const chosen = Object.entries(commands).filter(
  ([, { action = '' }]) => positionals.length === 0 || positionals.includes(action),
);
const loaded = await Promise.all(
  chosen.map(async ([name, entry]) => ({ name, action: entry.action, ...(await entry.load()) })),
);

for (const { action, gate } of loaded) {
  if (!action) continue;
  keep(`actions/${action}/action.yml`, actionManifest(action, gate));
  keepParts(`actions/${action}/README.md`, { inputs: tables.inputsTable(gate) });
}
if (positionals.length === 0) {
  const { checklistShape } = await import('@molecule/sop-checklist-gate/checklist-shape');
  keepSchema('schemas/gates.schema.json', configShape);
  keepSchema('schemas/sop-checklist-config.schema.json', checklistShape);
  keepParts('README.md', { actions: tables.actionsTable(loaded) });
  keepParts('docs/cli.md', { 'shared-flags': tables.sharedFlagsTable(), commands: tables.commandSections(loaded) });
  keepParts('docs/limits.md', {
    'workflow-limits': tables.workflowLimitsTable(),
    'request-limits': tables.requestLimitsTable(),
  });
  keepParts('docs/gitea-releases.md', { releases: tables.releasesTable() });
}
