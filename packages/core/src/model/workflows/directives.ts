import type { Place } from '../../base/place';
import { commentBlockStart, placeAt, type SourceText } from './source-text';
import type { Directive, Waiver } from './workflow';

const nearbyLines = 3;

/**
 * The directive nearest to a job's key: on its line, in the comment block above it, or within three lines above it.
 * The search ends at the previous job's last line, so that no directive serves two jobs.
 */
export function findDirective(source: SourceText, keyLine: number, isFirstJob: boolean): Directive | undefined {
  const top = Math.max(1, Math.min(commentBlockStart(source, keyLine), keyLine - nearbyLines));
  for (let line = keyLine; line >= top; line--) {
    if (line < keyLine && !isFirstJob && isCode(source, line)) break;
    const comment = source.comments.get(line);
    const directive = comment && parseDirective(comment.text, placeAt(source, line));
    if (directive) return directive;
  }
  return undefined;
}

/** The directive that a comment starts with, if it starts with one or with a near miss of one. */
function parseDirective(comment: string, place: Place): Directive | undefined {
  const [head, separator, name = '', colon] =
    /^[#\s]*bp([-_ ]?)(required?|exempt(?:ed)?)\b\s*([:=]?)/i.exec(comment) ?? [];
  if (head === undefined) return undefined;
  const rest = comment.slice(head.length).trim();
  // Without a colon, a comment that goes on in other words is prose about directives.
  if (!colon && !/^(yes\b|no\b|pending\b|-|$)/i.test(rest)) return undefined;

  const malformed = (problem: string): Directive => ({ kind: 'malformed', problem, place });
  const meant = /^e/i.test(name) ? 'exempt' : 'required';
  if (separator !== '-' || name.toLowerCase() !== meant || colon !== ':') {
    return malformed(`it must start with \`bp-${meant}:\``);
  }
  if (meant === 'exempt')
    return rest ? { kind: 'exempt', reason: rest, place } : malformed('`bp-exempt:` gives no reason');
  if (/^yes\b/i.test(rest)) return { kind: 'required', place };
  if (!/^pending\b/i.test(rest)) return malformed('`bp-required:` takes `yes` or `pending #123`');

  const [, repo, number] = /^pending\s*(?:\s([\w.-]+\/[\w.-]+))?#0*([1-9]\d{0,14})\b/i.exec(rest) ?? [];
  if (number === undefined) return malformed('`pending` must be followed by an issue, as `#123` or `owner/repo#123`');
  return { kind: 'pending', issue: { ...(repo && { repo }), number: Number(number) }, place };
}

export function findWaivers(source: SourceText): Waiver[] {
  const waivers: Waiver[] = [];
  if (!/gates-ignore/i.test(source.text)) return waivers;
  let codeLine = 0;
  for (const [line, { text }] of source.comments) {
    const match = /^[#\s]*gates-ignore:\s*([\w-]*)[\s:,–—-]*/i.exec(text);
    if (!match) continue;
    const [head, rule = ''] = match;
    codeLine = Math.max(codeLine, line);
    while (codeLine < source.lines.count && !isCode(source, codeLine)) codeLine++;
    const reason = text.slice(head.length).trim();
    waivers.push({ rule: rule.toLowerCase(), reason, place: placeAt(source, line), appliesTo: codeLine });
  }
  return waivers;
}

function isCode({ lines, comments }: SourceText, line: number): boolean {
  return !comments.get(line)?.alone && /\S/.test(lines.textOf(line));
}
