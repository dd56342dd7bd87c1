import { markdownText } from '@molecule/gates-core/tell';
import type { Checklist } from '../checklist';
import { ackCommand, whoMay } from './findings';

/** A pull request template. Its guidance stands in HTML comments, which are no answer. */
export function templateOf({ items }: Checklist): string {
  const oneLine = (text: string): string => markdownText(text.replace(/\s+/g, ' ').trim());
  const sections = items.map((item) => {
    const guidance = [item.description, `Acknowledged by ${whoMay(item)} with: ${ackCommand(item)}`];
    const comments = guidance.filter(Boolean).map((text) => `<!-- ${oneLine(text)} -->`);
    return [`### ${oneLine(item.marker)}`, '', ...comments].join('\n');
  });
  return `${sections.join('\n\n')}\n`;
}
