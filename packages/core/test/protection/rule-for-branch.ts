import { compileGlob } from '../../src/model/patterns/glob';
import type { Profile } from '../../src/model/profile/profile';
import { escapePattern } from '../../src/model/protection/patterns';

/** The one rule that protects a branch, of rules given as the API lists them or in order of creation. */
export function ruleForBranch<Rule extends { readonly name: string }>(
  rules: readonly Rule[],
  branch: string,
  profile: Profile,
): Rule | undefined {
  const matching = rules.filter(({ name }) => ruleMatches(name, branch, profile));
  return (profile.rulesHavePriority ? undefined : matching.find(({ name }) => isPlainName(name))) ?? matching[0];
}

function ruleMatches(name: string, branch: string, profile: Profile): boolean {
  if (isPlainName(name)) return name.toLowerCase() === branch.toLowerCase();
  const glob = compileGlob(name, profile, true);
  return 'invalid' in glob ? name === branch : glob.matches(branch);
}

function isPlainName(name: string): boolean {
  return escapePattern(name) === name;
}
