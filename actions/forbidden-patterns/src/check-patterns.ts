import type { Outcome } from '@molecule/gates-core/base';
import type { Subject } from '@molecule/gates-core/subject';
import { outcomeOf } from './findings';
import { judgeProposedConfig } from './proposed-config';
import { scan, unusedExemptions } from './scan';
import { addedByChange, everyFile } from './scope';

/** The gate's whole work. Throws a `UsageError` where the config has no rules. */
export async function checkPatterns(subject: Subject, which: 'change' | 'all' = 'change'): Promise<Outcome> {
  const scope = await (which === 'all' ? everyFile(subject) : addedByChange(subject));
  const aboutConfig = await judgeProposedConfig(scope);
  const outcome = outcomeOf(scope, await scan(scope), await unusedExemptions(scope), subject.settings.verbose);
  return { ...outcome, findings: [...outcome.findings, ...aboutConfig] };
}
