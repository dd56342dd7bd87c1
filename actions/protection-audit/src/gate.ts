import { UsageError, type Outcome } from '@molecule/gates-core/base';
import { defineGate, flag, giteaVersion, text } from '@molecule/gates-core/gate';
import type { Subject } from '@molecule/gates-core/subject';
import { auditedBranch } from './audited-branch';
import { auditOrganisation } from './organisation';
import { auditRepository } from './repository';
import { trackInIssue } from './tracking-issue';
import { auditUpgrade } from './upgrade';

export const gate = defineGate({
  name: 'audit',
  summary: 'Finds how a good pull request can get stuck or a bad one can merge, and shows such a pull request.',
  example: 'gates audit --server-url https://gitea.example.com --repo acme/app',
  reads: ['server', 'branch', 'change', 'workflows', 'runner', 'pedantic', 'require', 'offline'],
  inputs: {
    issue: flag({ about: 'Outside a pull request, keep one issue for the branch open while the audit finds errors.' }),
    'upgrade-to': giteaVersion({ about: 'Show what an upgrade of the server to this release will change.' }),
    org: text({ about: 'Audit every repository of this organisation.', placeholder: 'NAME' }),
  },
  async run({ inputs, subject, dryRun, progress }) {
    const { issue, org, 'upgrade-to': upgradeTo } = inputs;
    if (issue && (org || upgradeTo))
      throw new UsageError('"issue" tracks one branch as it is today: leave out "org" and "upgrade-to".');
    const audit = upgradeTo ? (each: Subject): Promise<Outcome> => auditUpgrade(each, upgradeTo) : auditRepository;
    if (org) return { ...(await auditOrganisation(subject, org, audit, progress)), foldsNotes: !upgradeTo };

    const { audited, isBranchItself } = await auditedBranch(subject, issue);
    const outcome = withAccount(await audit(audited), audited);
    if (!issue) return outcome;
    if (isBranchItself) return trackInIssue(audited, outcome, dryRun);
    return {
      ...outcome,
      lines: [`The issue is left alone: these files are not yet those of ${await subject.branch()}.`],
    };
  },
});

/** The report tells how the run's own subject was read, and the audited one may be another. */
function withAccount(outcome: Outcome, audited: Subject): Outcome {
  const account = audited.account();
  return { ...account, ...outcome, caveats: [account.caveats ?? [], outcome.caveats ?? []].flat() };
}
