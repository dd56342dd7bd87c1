import { UsageError } from '@molecule/gates-core/base';
import { defineGate, flag, text } from '@molecule/gates-core/gate';
import { protectOrganisation } from './organisation';
import { outcomeOf } from './outcome';
import { protectBranch } from './protect-branch';

export const gate = defineGate({
  name: 'protect',
  summary:
    "Works out the patterns that a branch should require, shows the plan, and applies it with an administrator's token.",
  example: 'gates protect --server-url https://gitea.example.com --repo acme/app --dry-run',
  reads: ['server', 'branch', 'pull', 'workflows', 'runner', 'require', 'offline'],
  inputs: {
    prune: flag({ about: 'Also remove the patterns that nothing can post, and replace those that a remedy replaces.' }),
    org: text({ about: 'Do this for every repository of this organisation.', placeholder: 'NAME' }),
  },
  async run({ inputs: { prune, org }, subject, dryRun, progress }) {
    const { pull, require } = subject.settings;
    if (org && pull !== undefined)
      throw new UsageError('A pull request belongs to one repository. Give --pull or --org, not both.');
    if (require.length > 0 && (org || pull !== undefined || (!dryRun && (await subject.gitea())))) {
      throw new UsageError(
        '--require is used in place of the list on the server, so it works only for a plan that is not applied. Leave it out, or give it with --offline or --dry-run, and without --pull and --org.',
      );
    }
    if (org) return protectOrganisation(subject, org, { prune, dryRun }, progress);
    return outcomeOf(await protectBranch(subject, { prune, dryRun }));
  },
});
