import { listed, quoted, type Finding } from '@molecule/gates-core/base';
import { resultOf, type Pull, type Status } from '@molecule/gates-core/gitea';
import type { Unmet } from '@molecule/gates-core/protection';
import { markdownCode, markdownTable, markdownText, type IssueContent } from '@molecule/gates-core/tell';
import type { Links } from '../links';

export interface MergeOverChecks {
  readonly pull: Pull;
  readonly mergedAt: string;
  /** The pull request's head when it was merged. */
  readonly head: string;
  readonly unmet: readonly Unmet<Status>[];
}

const todaysRule =
  "This was judged by today's rule, since the server keeps no history of rules: a check may have become required after the merge.";

export function mergeIssue({ pull, mergedAt, head, unmet }: MergeOverChecks, links: Links): IssueContent {
  const rows = unmet.map((entry) => [
    markdownCode(entry.pattern),
    entry.status ? markdownCode(entry.status.context) : 'none was posted',
    markdownText(stateOf(entry)),
    links.runMarkdown(entry.status),
  ]);
  const merged = `${markdownCode(mergerOf(pull))} merged #${pull.number} (${markdownCode(pull.title)})`;
  const body = [
    `${merged} into ${markdownCode(pull.base.ref)} at ${markdownCode(mergedAt)}, while its head ${links.commitMarkdown(head)} did not meet these checks:`,
    markdownTable(['Required pattern', 'Context', 'State at the merge', 'Run'], rows),
    todaysRule,
    'Review the change, then close this issue. branch-watchdog does not report this merge again.',
  ];
  return { title: `Pull request #${pull.number} was merged over its checks`, body: body.join('\n\n') };
}

export function mergeFinding({ pull, unmet }: MergeOverChecks): Finding {
  const checks = unmet.map((entry) => `${quoted(entry.status?.context ?? entry.pattern)} (${stateOf(entry)})`);
  return {
    rule: 'merged-over-checks',
    severity: 'warning',
    message: `${mergerOf(pull)} merged #${pull.number} over ${listed([...new Set(checks)])}`,
    explanation: todaysRule,
    fix: 'review the change, then close its issue',
    url: pull.html_url || undefined,
  };
}

export function mergerOf(pull: Pull): string {
  return pull.merged_by?.login ?? 'a deleted user';
}

function stateOf({ status }: Unmet<Status>): string {
  if (!status) return 'missing';
  return resultOf(status) === 'cancelled' ? 'cancelled' : status.state;
}
