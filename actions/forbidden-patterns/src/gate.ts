import { choice, defineGate } from '@molecule/gates-core/gate';
import { outcomeOf } from './findings';
import { judgeProposedConfig } from './proposed-config';
import { scan, unusedExemptions } from './scan';
import { addedByChange, everyFile } from './scope';

export const gate = defineGate({
  name: 'forbidden-patterns',
  summary: 'Fails a change that adds text or a path that the config bans.',
  example: 'gates forbidden-patterns --base origin/main',
  reads: ['server', 'change', 'branch', 'offline'],
  inputs: {
    scope: choice({
      about: 'Whether to look at what the change adds, or at every tracked file.',
      of: ['change', 'all'],
      default: 'change',
    }),
  },
  async run({ inputs, subject }) {
    const scope = await (inputs.scope === 'all' ? everyFile(subject) : addedByChange(subject));
    const aboutConfig = await judgeProposedConfig(scope);
    const outcome = outcomeOf(scope, await scan(scope), await unusedExemptions(scope));
    return { ...outcome, findings: [...outcome.findings, ...aboutConfig] };
  },
});
