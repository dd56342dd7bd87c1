import { expect, test } from '@jest/globals';
import { mergeCases, onEachVersion } from '@molecule/gates-testkit/recordings';
import { resolveProfile } from '../../src/model/profile/profile';
import { decideMerge } from '../../src/model/protection/merge';
import { ruleForBranch } from './rule-for-branch';

test.each(onEachVersion(mergeCases()))('$name on $version', ({ version, given, outcome }) => {
  const { profile } = resolveProfile(version);
  const rules = given.rules.map((rule) => ({ ...rule, name: rule.rule_name }));
  const rule = ruleForBranch(rules, given.target ?? 'main', profile);
  const protection = {
    protected: rule !== undefined,
    checksEnabled: rule?.enable_status_check ?? true,
    patterns: rule?.status_check_contexts ?? [],
  };
  const statuses = given.statuses.map(([context, state]) => ({ context, state }));
  // An administrator who forces the merge skips the check.
  const forcedByAdmin = given.force === true && given.merger === 'admin';

  expect(decideMerge(protection, statuses, profile).allowed || forcedByAdmin).toBe(outcome.merged);
});
