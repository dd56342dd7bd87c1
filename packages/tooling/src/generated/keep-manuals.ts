import { commands } from '@molecule/gates-cli/commands.generated';
import { configShape } from '@molecule/gates-core/config';
import { checklistShape } from '@molecule/sop-checklist-gate/checklist-shape';
import { toJsonSchema } from '@valibot/to-json-schema';
import type * as v from 'valibot';
import type { Registry } from '../registry/keep-registry';
import { actionManifest } from './action-manifest';
import type { Keeper } from './keep';
import { factsTable } from './release-tables';
import { ruleIndexPage } from './rule-index';
import * as tables from './tables';

function schemaOf(shape: v.GenericSchema): string {
  return `${JSON.stringify(toJsonSchema(shape, { typeMode: 'input', errorMode: 'ignore' }), undefined, 2)}\n`;
}

/** Writes what describes the gates: each `action.yml`, the schemas and the tables in the docs. */
export async function keepManuals(registry: Registry, keep: Keeper, onlyActions: readonly string[]): Promise<void> {
  const chosen = Object.entries(commands).filter(
    ([, { action = '' }]) => onlyActions.length === 0 || onlyActions.includes(action),
  );
  const loaded = await Promise.all(
    chosen.map(async ([name, entry]) => ({ name, action: entry.action, ...(await entry.load()) })),
  );
  for (const { action, gate } of loaded) {
    if (!action) continue;
    keep.file(`actions/${action}/action.yml`, actionManifest(action, gate));
    keep.parts(`actions/${action}/README.md`, { inputs: tables.inputsTable(gate) });
  }
  if (onlyActions.length > 0) return;

  keep.file('schemas/gates.schema.json', schemaOf(configShape));
  keep.file('schemas/sop-checklist-config.schema.json', schemaOf(checklistShape));
  keep.file('docs/rule-index.md', ruleIndexPage(registry));
  keep.parts('README.md', { actions: tables.actionsTable(loaded) });
  keep.parts('docs/cli.md', { 'shared-flags': tables.sharedFlagsTable(), commands: tables.commandSections(loaded) });
  keep.parts('docs/limits.md', {
    'workflow-limits': tables.workflowLimitsTable(),
    'request-limits': tables.requestLimitsTable(),
  });
  keep.parts('docs/gitea-releases.md', { releases: factsTable('server'), runners: factsTable('runner') });
}
