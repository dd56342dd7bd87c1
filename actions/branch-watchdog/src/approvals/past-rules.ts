import { approvalPolicyOf } from '@molecule/gates-core/approvals';
import { configPath, CouldNotCheck, oncePerKey, UsageError } from '@molecule/gates-core/base';
import { loadConfig } from '@molecule/gates-core/config';
import { getCommit, lastHeadOf, type Pull, type Repo } from '@molecule/gates-core/gitea';
import type { ApprovalRule } from '@molecule/gates-core/model';
import { apiSnapshots, decodeText, type Snapshot } from '@molecule/gates-core/sources';

/** The rules for approvals as they stood at earlier commits. */
export class PastRules {
  private readonly snapshotAt: (commit: string) => Snapshot;

  constructor(private readonly repo: Repo) {
    this.snapshotAt = apiSnapshots(repo);
  }

  readonly at = oncePerKey(async (commit: string): Promise<readonly ApprovalRule[]> => {
    const snapshot = this.snapshotAt(commit);
    const bytes = await (await snapshot.find(configPath))?.read();
    // A fault in a config without such rules is no concern of the watchdog.
    if (!bytes || !decodeText(bytes).includes('required-approvals')) return [];
    try {
      return approvalPolicyOf(await loadConfig(snapshot)).rules;
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      throw new CouldNotCheck(`The rules for approvals at ${commit.slice(0, 10)} cannot be read: ${error.message}`);
    }
  });

  /** The rules of the branch just before the merge, which the pull request itself cannot have loosened. */
  async before(pull: Pull): Promise<readonly ApprovalRule[]> {
    const { merge_commit_sha: merged, merge_base: mergeBase } = pull;
    const [parent, otherParent] = merged ? (await getCommit(this.repo, merged)).parents : [];
    if (parent === undefined) return this.at(mergeBase);
    if (otherParent !== undefined) return this.at(parent);
    // After a rebase, the parent is one of the pull request's own commits.
    const head = await lastHeadOf(this.repo, pull);
    const changesConfig = (await this.configId(head)) !== (await this.configId(mergeBase));
    return this.at(changesConfig ? mergeBase : parent);
  }

  private async configId(commit: string): Promise<string | undefined> {
    return (await this.snapshotAt(commit).find(configPath))?.id;
  }
}
