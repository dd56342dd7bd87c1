import { counted, Problems, verdictOf, type Outcome } from '@molecule/gates-core/base';
import type { Subject } from '@molecule/gates-core/subject';
import {
  describeKeptIssue,
  findingMarkdown,
  issueMarker,
  keepIssue,
  markdownCode,
  type IssueContent,
} from '@molecule/gates-core/tell';
import { isError } from './repository';

const mostFindings = 50;

/** Opens, updates or closes the branch's one issue. If that fails, the findings are still told. */
export async function trackInIssue(subject: Subject, outcome: Outcome, dryRun: boolean): Promise<Outcome> {
  // An audit that is not whole must not close the issue.
  if (verdictOf(outcome) === 'unverified') return outcome;
  const [repo, branch] = await Promise.all([subject.requireRepo(), subject.branch()]);
  const problems = new Problems();
  const marker = issueMarker('protection-audit', branch);
  const kept = await problems.unlessUnchecked(keepIssue(repo, marker, contentOf(outcome, branch), dryRun));
  if (!kept) return { ...outcome, unverified: problems.reasons };
  return { ...outcome, lines: describeKeptIssue(kept, dryRun), details: { ...outcome.details, issue: kept } };
}

function contentOf({ findings, markdown }: Outcome, branch: string): IssueContent | undefined {
  const errors = findings.filter(isError);
  if (errors.length === 0) return undefined;
  const paragraphs = [
    `The audit of ${markdownCode(branch)} finds ${counted(errors.length, 'error')}. This issue closes itself when there is none.`,
    ...errors.slice(0, mostFindings).map(findingMarkdown),
    errors.length > mostFindings && `Run \`gates audit\` for the other ${errors.length - mostFindings}.`,
    markdown,
  ];
  // Gitea finds mentions and references in a title too, and it has no escapes.
  const name = branch.replace(/[@#!]/g, '$&\u200b');
  return { title: `The merge checks of ${name} need attention`, body: paragraphs.filter(Boolean).join('\n\n') };
}
