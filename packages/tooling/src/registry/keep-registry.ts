import type { Keeper } from '../generated/keep';
import { findAuditRules, findDeclaredRules, refuseRepeatedIds, type FoundRule } from './find-rules';
import { findGateFolders, type GateFolder } from './gate-folders';
import * as lists from './lists';

export interface Registry {
  readonly gates: readonly GateFolder[];
  readonly rules: readonly FoundRule[];
}

/** Writes the lists of commands and rules. Each is written before any code is loaded that imports what it names. */
export async function keepRegistry(root: string, keep: Keeper): Promise<Registry> {
  const gates = findGateFolders(root);
  keep.file('packages/cli/src/commands.generated.ts', lists.commandsSource(gates));
  keep.parts('.gitea/workflows/release.yml', { actions: lists.releaseMatrix(gates) });

  const auditRules = await findAuditRules(root);
  keep.file('packages/core/src/audit/audit-rules.generated.ts', lists.auditRulesSource(auditRules));

  const rules = [...auditRules, ...(await findDeclaredRules(root, gates))];
  refuseRepeatedIds(rules);
  keep.file('packages/core/src/base/rule-catalogue.generated.ts', lists.ruleCatalogueSource(rules));
  keep.file('packages/cli/src/rules/pages.generated.ts', lists.rulePagesSource(rules));
  return { gates, rules };
}
