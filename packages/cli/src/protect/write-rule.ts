import { isDeepStrictEqual } from 'node:util';
import { CouldNotCheck } from '@molecule/gates-core/base';
import {
  createProtectionRule,
  getProtectionRule,
  getRuledBranch,
  Refusal,
  setRequiredPatterns,
  type RuledBranch,
} from '@molecule/gates-core/gitea';
import type { Protection } from '@molecule/gates-core/protection';
import { isSameProtection } from './plan';
import type { ServerRule } from './read-rule';

const needsAdministrator = 'Give the token of an administrator of the repository, with the scope `write:repository`.';

/**
 * Gives the rule the planned list, in one request. Gitea cannot make a write depend on what was read, so the rule is
 * read again just before. Another run that has made the very same change counts as success.
 */
export async function writeRule(rule: ServerRule, wanted: Protection): Promise<void> {
  const { repo, name, stored, branches } = rule;
  if (name === undefined) throw new CouldNotCheck(`The plan was not applied. ${needsAdministrator}`);
  const readBranch = (): Promise<RuledBranch> => getRuledBranch(repo, branches[0].name);

  const now = await readBranch();
  if (isSameProtection(now.protection, wanted)) return;
  const storedNow = stored && now.rule === name ? await getProtectionRule(repo, name) : undefined;
  if (storedNow && isSameProtection(storedNow.protection, wanted)) return;
  if (now.protection.protected !== rule.protection.protected || !isDeepStrictEqual(storedNow, stored)) {
    throw new CouldNotCheck(
      `The protection of \`${now.name}\` has changed since it was read, so the plan was not applied. Run the command again.`,
    );
  }

  const write = stored ? setRequiredPatterns : createProtectionRule;
  try {
    const written = await write(repo, name, wanted.patterns);
    if (isSameProtection(written.protection, wanted)) return;
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    // The answer may have been lost on its way, or another run may have created the rule first.
    const after = await readBranch().catch(() => undefined);
    if (after && isSameProtection(after.protection, wanted)) return;
    const isForbidden =
      error instanceof Refusal && error.status === 403 && after?.protection.protected === rule.protection.protected;
    // Without an answer from Gitea itself, the write may still be on its way.
    const result =
      after && error instanceof Refusal && error.status < 500
        ? 'The plan was not applied.'
        : 'It is not known whether the plan was applied. Run the command again.';
    throw new CouldNotCheck(
      `${result} ${isForbidden ? `The server said "${error.words}". ${needsAdministrator}` : error.message}`,
    );
  }
  throw new CouldNotCheck(`Someone else changed the rule \`${name}\` at the same moment. Run the command again.`);
}
