import { configPath, counted, listed, quoted, type Outcome } from '@molecule/gates-core/base';
import { markdownBlock, markdownText } from '@molecule/gates-core/tell';
import { findingsOf } from './findings';
import { changesOf } from './plan';
import type { Result } from './protect-branch';

export function outcomeOf(result: Result): Outcome {
  const { plan, failure } = result;
  const [list, remarks] = [listOf(result), remarksOn(result)];
  return {
    findings: findingsOf(result),
    caveats: plan.analyses.flatMap(({ caveats = [] }) => caveats),
    unverified: failure === undefined ? [] : [failure],
    summary: summaryOf(result),
    checked: { branches: plan.analyses.length, patterns: plan.after.patterns.length },
    lines: [titleOf(result), ...list.map((line) => `  ${line}`), ...(remarks.length > 0 ? ['', ...remarks] : [])],
    markdown: [markdownText(titleOf(result)), markdownBlock(list, 'diff'), ...remarks.map(markdownText)].join('\n\n'),
    details: detailsOf(result),
  };
}

export function detailsOf({ branch, rule, plan, state, pull }: Result): object {
  return {
    branch,
    rule,
    branches: plan.analyses.map((analysis) => analysis.branch),
    before: plan.before.patterns,
    after: plan.after.patterns,
    ...changesOf(plan),
    state,
    pullsToUpdate: pull?.outdated.map((outdated) => outdated.pull.number),
  };
}

function titleOf({ branch, rule = branch, plan }: Result): string {
  const covered = plan.analyses.map((analysis) => `\`${analysis.branch}\``);
  return `Required patterns of ${rule === branch ? '' : `the rule \`${rule}\`, which covers `}${listed(covered, 8)}:`;
}

/** The whole list as a diff. Each change has its reason on the line below it, so that the pattern can be copied. */
export function listOf({ plan }: Result): string[] {
  const { added, removed } = changesOf(plan);
  const lines = [...plan.before.patterns, ...added].flatMap((pattern) => {
    const sign = added.includes(pattern) ? '+' : removed.includes(pattern) ? '-' : ' ';
    return [`${sign} ${pattern}`, ...(sign === ' ' ? [] : [`    because ${plan.reasons.get(pattern)}`])];
  });
  if (lines.length > 0) return lines;
  return [plan.after.checksEnabled ? '  (an empty list, which means that every check must pass)' : '  (none)'];
}

/** What the plan does beyond the list, and what the user has to do next. */
function remarksOn({ branch, rule, plan, state, offline, pull, configDiffers }: Result): string[] {
  const { before, after, analyses } = plan;
  const changes = state !== 'unchanged';
  const adds = changesOf(plan).added.length > 0;
  const remarks = [
    offline?.knowsPatterns === false &&
      `The run is offline and cannot see what \`${branch}\` requires, so the plan starts from a branch without a rule.`,
    !offline &&
      rule === undefined &&
      analyses.length > 1 &&
      'Only an administrator is told which branches share a rule, so the plan considers every branch with the same list.',
    changes &&
      !before.protected &&
      `The plan creates a protection rule for \`${branch}\`. The rule blocks direct pushes, also from administrators and jobs, so every change needs a pull request. You can allow pushes again under Settings, Branches.`,
    changes && before.protected && !before.checksEnabled && 'The plan switches the status checks of the rule on.',
    !after.checksEnabled &&
      plan.blockers.length === 0 &&
      'There is no job that can safely be required. Add a workflow that checks every pull request, merge it, and run this command again.',
    plan.prunable.length > 0 &&
      `Nothing can post ${listed(plan.prunable.map(quoted), Infinity)}. Run this command with \`--prune\` to remove such patterns.`,
    adds && pull?.outdated.length === 0 && 'No other open pull request has to be updated.',
    adds && pull && `Merge #${pull.number} soon: a pull request without its workflows cannot meet the new patterns.`,
    pull?.lostAfterMerge.length &&
      `After the merge, run \`gates protect --prune\`, because nothing will post ${listed(pull.lostAfterMerge.map(quoted))} any more.`,
    adds && !pull && 'An open pull request that is older than these jobs must be updated from its target branch.',
    changes && configDiffers && `Put the same list under \`required\` in ${configPath}, which offline runs use.`,
    state === 'planned' &&
      `Nothing was changed. To apply the plan, run this command ${offline ? 'against the server' : 'without `--dry-run`'}, with an administrator's token.`,
  ];
  return remarks.filter((remark) => typeof remark === 'string');
}

function summaryOf({ branch, rule = branch, plan, state }: Result): string {
  if (state === 'unchanged') return `Left the required patterns of \`${rule}\` as they are`;
  const { added, removed } = changesOf(plan);
  const counts = `${counted(added.length, 'pattern')} added and ${removed.length} removed`;
  return `${state === 'applied' ? 'Changed' : 'Planned a change to'} the protection of \`${rule}\`, with ${counts}`;
}
