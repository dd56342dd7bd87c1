import { counted, unverifiedOf, type Finding, type Outcome, type Remedy } from '@molecule/gates-core/base';
import {
  findingMarkdown,
  markdownBlock,
  markdownCode,
  markdownSentence,
  oldProblemsTitle,
} from '@molecule/gates-core/tell';

interface About {
  readonly pull: number;
  readonly head: string;
}

const mostErrors = 10;
const mostConsequences = 6;
const mostOldProblems = 10;
/** Some databases keep no more than 65,535 bytes of a comment. */
const mostBytes = 50_000;

/** The comment, without its marker. */
export function commentText(outcome: Outcome, { pull, head }: About): string {
  const errors = outcome.findings.filter(({ severity }) => severity === 'error');
  const unchecked = unverifiedOf(outcome).slice(0, mostErrors);
  const commit = markdownCode(head.slice(0, 10));
  if (errors.length === 0 && unchecked.length === 0)
    return `## Molecule Gates: fixed\n\nThe errors that this comment listed are fixed. Commit ${commit} has no errors.`;

  const shown = thatFit(errors.slice(0, mostErrors).map((error) => errorMarkdown(error, pull)));
  const hidden = errors.length - shown.length;
  return [
    errors.length > 0
      ? `## Molecule Gates found ${counted(errors.length, 'error')} in commit ${commit}`
      : `## Molecule Gates could not check commit ${commit}`,
    ...shown,
    hidden > 0 && `The job's log has ${counted(hidden, 'error')} more.`,
    ...unchecked.map((reason) => `**Could not check:** ${markdownSentence(reason)}`),
    oldProblems(outcome.findings.filter(({ preexisting }) => preexisting)),
    'Run `gates check` in your clone to see the result before you push.',
  ]
    .filter(Boolean)
    .join('\n\n');
}

function thatFit(sections: readonly string[]): string[] {
  let room = mostBytes;
  return sections.filter((section) => {
    const size = Buffer.byteLength(section);
    if (size > room) return false;
    room -= size;
    return true;
  });
}

/** Only the best remedy is spelt out, since that is the one which the commands apply. */
function errorMarkdown(found: Finding, pull: number): string {
  const error = { ...found, consequences: found.consequences?.slice(0, mostConsequences) };
  const [best] = error.remedies ?? [];
  if (!best) return findingMarkdown(error);
  const commands = commandsFor(best, pull);
  const how = best.edits?.length
    ? 'To apply it, run this on your branch, then commit and push:'
    : 'To apply it, an administrator runs this, and then starts this job again:';
  return [findingMarkdown({ ...error, remedies: [best] }), how, markdownBlock(commands, 'sh')].join('\n\n');
}

function commandsFor({ safe, edits = [], patterns }: Remedy, pull: number): string[] {
  const protect = `gates protect --pull ${pull}${!safe && edits.length === 0 ? ' --prune' : ''}`;
  if (edits.length === 0) return [protect];
  const fix = safe ? 'gates fix' : 'gates fix --unsafe';
  return patterns ? [fix, '# After the push, as an administrator:', protect] : [fix];
}

function oldProblems(findings: readonly Finding[]): string {
  if (findings.length === 0) return '';
  const rows = findings
    .slice(0, mostOldProblems)
    .map(({ rule, message }) => `- ${markdownCode(rule)}: ${markdownSentence(message)}`);
  const rest = findings.length - rows.length;
  return [
    `### ${oldProblemsTitle}`,
    'These problems were there before this pull request, and do not block it.',
    [...rows, ...(rest > 0 ? [`- The job's log has ${rest} more.`] : [])].join('\n'),
  ].join('\n\n');
}
