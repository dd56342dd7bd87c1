import * as v from 'valibot';
import type { Branch } from './branches';
import type { Repo } from './gitea';
import { getProtectionRule } from './protection-rules';
import { unlessRefusedTwice } from './second-look';

const switchedOn = v.fallback(v.boolean(), false);

const settings = v.object({
  block_on_rejected_reviews: switchedOn,
  block_on_official_review_requests: switchedOn,
  block_on_outdated_branch: switchedOn,
  ignore_stale_approvals: switchedOn,
  require_signed_commits: switchedOn,
  protected_file_patterns: v.fallback(v.string(), ''),
});

/** What a protection rule asks of a pull request, beside checks and a number of approvals. */
export type MergeRule = v.InferOutput<typeof settings>;

/** `undefined` unless the token administers the repository. A branch without a rule asks nothing. */
export async function getMergeRule(repo: Repo, { protection, rule }: Branch): Promise<MergeRule | undefined> {
  if (!protection.protected) return v.parse(settings, {});
  const found = rule && (await unlessRefusedTwice([403], () => getProtectionRule(repo, rule)));
  return found ? v.parse(settings, found.settings) : undefined;
}
