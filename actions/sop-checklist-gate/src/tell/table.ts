import { issueMarker, markdownCode, markdownTable, markdownText } from '@molecule/gates-core/tell';
import type { Judgement } from '../decide/judgement';
import { ackCommand, mistakesOf, whoMay } from './findings';
import { statusDescription } from './status';

const mostMistakes = 20;

/** The first line of the gate's comment. Two checklists on one pull request each keep their own. */
export function tableMarker(context: string): string {
  return issueMarker('sop-checklist', context);
}

export function itemTable({ items }: Judgement): string {
  const rows = items.map(({ item, answered, acknowledgedBy }) => [
    markdownText(item.number === undefined ? item.slug : `${item.slug} (${item.number})`),
    answered ? 'yes' : 'no',
    markdownText(acknowledgedBy.join(', ')) || 'nobody',
    markdownText(whoMay(item)),
    markdownCode(ackCommand(item)),
  ]);
  return markdownTable(['Item', 'Answered', 'Acknowledged by', 'Who may', 'Command'], rows);
}

/** One state always gives one text, so the run that an edit of this comment starts finds nothing to edit. */
export function tableComment(judgement: Judgement, context: string): string {
  const mistakes = mistakesOf(judgement).map(({ message }) => `- ${markdownText(message)}`);
  const more =
    mistakes.length > mostMistakes ? [`- and ${mistakes.length - mostMistakes} more, which the job's log lists`] : [];
  const heading = `**Checklist:** ${markdownText(statusDescription(judgement))}`;
  const parts = [
    tableMarker(context),
    heading,
    itemTable(judgement),
    [...mistakes.slice(0, mostMistakes), ...more].join('\n'),
  ];
  return parts.join('\n\n').trim();
}
