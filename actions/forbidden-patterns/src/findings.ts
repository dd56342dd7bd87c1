import { configPath, counted, customRuleId, listed, type Finding, type Outcome } from '@molecule/gates-core/base';
import { limits } from './limits';
import type { Exemption, Rule } from './policy';
import type { Hit, Scan } from './scan';
import type { Scope } from './scope';
import { printablePath } from './secrecy';

export function outcomeOf(scope: Scope, scan: Scan, unused: readonly Exemption[], verbose = false): Outcome {
  const { rules } = scope.policy;
  const { hits, hitCount, judged, binaries, tooLarge } = scan;
  const files = counted(judged.size, scope.edited ? 'changed file' : 'file');
  const skipped = binaries.length > 0 ? `, and skipped ${counted(binaries.length, 'binary file')}` : '';
  const sizes = `${limits.textBytes / 2 ** 20} MiB for text or ${limits.fileBytes / 2 ** 20} MiB for any file`;
  return {
    findings: [
      ...hits.map(hitFinding),
      ...coverageFindings(scope, scan),
      ...unused.map((exemption) => unusedFinding(exemption, printablePath(exemption.file, scope.policy))),
    ],
    lines: [
      ...(hitCount > hits.length ? [`Only the first ${hits.length} of ${hitCount} matches are shown.`] : []),
      ...skippedLines(binaries, verbose ? Infinity : limits.skippedNames),
    ],
    details: { skippedBinaryFiles: binaries },
    unverified:
      tooLarge.length > 0 ? [`${listed(tooLarge)}: over the limit of ${sizes}. List it under "exclude".`] : [],
    summary: `Checked ${files} against ${counted(rules.length, 'rule')}${skipped}`,
    checked: { files: judged.size, rules: rules.length, binaryFilesSkipped: binaries.length },
  };
}

function skippedLines(binaries: readonly string[], most: number): string[] {
  const rest = binaries.length - most;
  return [
    ...binaries.slice(0, most).map((path) => `Skipped the binary file \`${path}\`.`),
    ...(rest > 0 ? [`Skipped ${counted(rest, 'more binary file')}. Set "verbose" to see every name.`] : []),
  ];
}

function hitFinding({ rule, file, line, excerpt, movedFrom }: Hit): Finding {
  const remarks = [
    movedFrom && `The file was ${movedFrom}, where this rule does not apply, so all of its text counts.`,
    line !== undefined && excerpt === undefined && 'The line is not shown, since a secret rule matches it.',
  ];
  const remedy = rule.secret
    ? 'remove it, and treat it as leaked'
    : `remove the ${line === undefined ? 'file' : 'text'}`;
  return {
    rule: customRuleId(rule.id),
    severity: 'error',
    message: rule.message,
    file,
    line: line ?? 1,
    excerpt,
    explanation: remarks.filter(Boolean).join(' ') || undefined,
    fix: `${remedy}, or first exempt the file in ${configPath} on the target branch`,
  };
}

function coverageFindings({ policy, files, edited, isNoChange }: Scope, { judged, tooLarge }: Scan): Finding[] {
  if (isNoChange) {
    const message = 'the target branch already contains this commit, so there is no change to look at';
    const fix = 'name the start of the change with "base", or set "scope" to all';
    return [{ rule: 'no-change', severity: 'warning', message, fix }];
  }
  if (edited || policy.rules.length === 0) return [];
  const fix = 'correct "include" and "exclude", and see that the files are tracked';
  if (judged.size + tooLarge.length === 0) {
    const message = 'no rule applies to any tracked text file, so nothing was scanned';
    return [{ rule: 'nothing-scanned', severity: 'error', message, ...policy.rules[0]?.place, fix }];
  }
  const isIdle = (rule: Rule): boolean => rule.bans === 'lines' && !files.some(({ path }) => rule.covers(path));
  return policy.rules.filter(isIdle).map(({ id, place }) => ({
    rule: 'idle-rule',
    severity: 'warning',
    message: `the rule "${id}" applies to no file`,
    ...place,
    fix,
  }));
}

function unusedFinding({ rule, place }: Exemption, file: string): Finding {
  return {
    rule: 'unused-exemption',
    severity: 'warning',
    message: `the rule "${rule.id}" finds nothing in ${file}, so its exemption is unused`,
    ...place,
    fix: 'remove the exemption, or correct its "file"',
  };
}
