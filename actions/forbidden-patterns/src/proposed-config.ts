import { configPath, UsageError, type Finding } from '@molecule/gates-core/base';
import { loadConfig } from '@molecule/gates-core/config';
import { policyOf, type Rule } from './policy';
import type { Scope } from './scope';

/**
 * The head's config does not judge the change, but a broken one, once merged, would fail every later pull request,
 * including the one that fixes it. Throws where neither side has a rule.
 */
export async function judgeProposedConfig({ policy, head, changesConfig }: Scope): Promise<Finding[]> {
  let proposed = policy;
  try {
    if (changesConfig) proposed = policyOf(await loadConfig(head));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return error.message.split('\n').map(invalidConfig);
  }
  const flaws = proposed.rules.flatMap(flawFindings);
  if (policy.rules.length > 0) return flaws;
  const [first] = proposed.rules;
  if (!first) {
    throw new UsageError(`${configPath} has no rules under "forbidden-patterns". Add one on the target branch.`);
  }
  const message = 'the target branch has no rules yet, so nothing was scanned';
  const explanation = 'The rules that this change adds take effect once it is merged.';
  return [{ rule: 'no-rules-yet', severity: 'warning', message, explanation, ...first.place }, ...flaws];
}

const flawWording = {
  'line-break': {
    cause: 'asks for a line break, and files are matched one line at a time',
    fix: 'match one of the lines, with `^` and `$` for its ends',
  },
  'word-edge': {
    cause: 'has letters outside ASCII, and a `\\b` or `\\B` that does not count those as letters',
    fix: 'write `[^\\pL\\pN_]` for a character that is not part of a word, or move the `\\b` to an end of the expression',
  },
} as const;

function flawFindings({ id, flaw, place }: Rule): Finding[] {
  if (!flaw) return [];
  const { cause, fix } = flawWording[flaw];
  const message = `an expression of the rule "${id}" may never match: it ${cause}`;
  return [{ rule: 'rule-cannot-match', severity: 'warning', message, subject: id, fix, ...place }];
}

function invalidConfig(problem: string): Finding {
  const [, file = configPath, line = 1, explanation = problem] = /^([^:]+):(\d+): (.*)$/.exec(problem) ?? [];
  return {
    rule: 'invalid-config',
    severity: 'error',
    message: 'this config cannot be read, so merging it would fail every later pull request',
    file,
    line: Number(line),
    explanation,
  };
}
