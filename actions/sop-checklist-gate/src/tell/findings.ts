import { likelyMeant, nearest, shortened, type Finding } from '@molecule/gates-core/base';
import { teamFinding } from '@molecule/gates-core/own-status';
import type { Item } from '../checklist';
import type { JudgedItem, Judgement, Reason } from '../decide/judgement';
import { markdownLimits } from '../text/shown-lines';

const sizeLimit = `the limit of ${markdownLimits.characters} characters or ${markdownLimits.steps} parsing steps`;

export const usersKey = 'required_users';

export function ackCommand({ slug }: Item): string {
  return `/sop-ack ${slug}`;
}

/** "team managers, team leads or dana". */
export function whoMay({ teams, users }: Item): string {
  const all = [...teams.map((team) => `team ${team}`), ...users];
  return [all.slice(0, -1).join(', '), all.at(-1)].filter(Boolean).join(' or ');
}

export function findingsOf(judgement: Judgement): Finding[] {
  const { items, state, unreadableTeams, descriptionTooLong } = judgement;
  const findings = [...items.flatMap((item) => itemFindings(item, judgement)), ...mistakesOf(judgement)];
  if (state !== 'error') findings.push(...unreadableTeams.map((team) => teamFinding(team, usersKey)));
  if (descriptionTooLong) {
    const message = `the description is longer than ${sizeLimit}, so its answers were not read`;
    findings.push({ rule: 'text-too-long', severity: 'warning', message, fix: 'move long text into an attachment' });
  }
  return findings;
}

function itemFindings({ item, answered, standing }: JudgedItem, judgement: Judgement): Finding[] {
  const { checklist, state, softened, riskLabel } = judgement;
  const isRaised = riskLabel !== undefined && item.highRiskTeams.length > 0;
  const remarks = [
    isRaised &&
      `The label "${riskLabel}" makes this a high-risk pull request, until someone other than the author removes it.`,
    softened && 'The tier is soft, so this is not an error.',
  ];
  const severity = state === 'failure' ? 'error' : 'warning';
  const missing: Finding = {
    rule: 'item-unacknowledged',
    severity,
    message: `nobody has acknowledged "${item.slug}"`,
    explanation: remarks.filter(Boolean).join(' ') || undefined,
    fix: `ask ${whoMay(item)} to comment: ${ackCommand(item)}`,
  };
  const unanswered: Finding = {
    rule: 'item-unanswered',
    severity: checklist.requireAnswers ? severity : 'note',
    message: `the description does not answer "${item.slug}"`,
    fix: `write the answer after "${item.marker}" in the pull request's description`,
  };
  return [...(standing === 'missing' ? [missing] : []), ...(answered ? [] : [unanswered])];
}

/** What people did that had no effect. */
export function mistakesOf({ items, said, tier }: Judgement): Finding[] {
  const slugs = items.map(({ item }) => item.slug);
  const unknown = said.unknownItems.map(({ user, verb, argument, url }): Finding => {
    const written = shortened(argument, 60);
    return {
      rule: 'unknown-item',
      severity: 'warning',
      message: `"${`/sop-${verb} ${written}`.trim()}" by ${user} names no item; the nearest is "${nearestSlug(written, slugs)}"`,
      fix: 'post the command again in a new comment',
      url: url || undefined,
    };
  });
  const misplaced = said.misplaced.map(({ user, verb, item, url }): Finding => ({
    rule: 'command-misplaced',
    severity: 'warning',
    message: `"/sop-${verb} ${item.slug}" by ${user} has no effect, because it does not begin its line`,
    explanation: verb === 'revoke' ? 'Their acknowledgement still counts.' : undefined,
    fix: 'post the command again in a new comment, with nothing before it on its line',
    url: url || undefined,
  }));
  const tooLong = said.tooLong.map(({ user, url }): Finding => ({
    rule: 'text-too-long',
    severity: 'warning',
    message: `a comment by ${user} is longer than ${sizeLimit}, so its commands were not read`,
    fix: 'post the commands again in a short comment',
    url: url || undefined,
  }));
  const labels = tier.ignored.map(({ name, addedBy }): Finding => ({
    rule: 'soft-label-ignored',
    severity: 'warning',
    message: `the label "${name}" does not count: ${addedBy ? 'the author added it' : 'nothing shows who added it'}`,
    fix: 'ask someone other than the author to remove the label and add it again',
  }));
  const mistakes = [...items.flatMap(notCountedFindings), ...unknown, ...misplaced, ...tooLong, ...labels];
  return [...new Map(mistakes.map((mistake) => [mistake.message, mistake])).values()];
}

/** @deprecated Use `mistakesOf`. */
export const slipsOf = mistakesOf;

/** The note must not affect the choice, so each run of first words is tried alone. */
function nearestSlug(written: string, slugs: readonly string[]): string | undefined {
  const words = written.split(/\s+/);
  const starts = words.map((_, index) => words.slice(0, index + 1).join('-'));
  const misspelt = starts.map((start) => likelyMeant(start, slugs)).findLast(Boolean);
  return misspelt ?? slugs.find((slug) => words[0] && slug.startsWith(words[0])) ?? nearest(words[0] ?? '', slugs);
}

function notCountedFindings({ item, notCounted }: JudgedItem): Finding[] {
  const again = `post "${ackCommand(item)}" again in a new comment`;
  const ask = `ask ${whoMay(item)}`;
  const texts: Record<Reason, { why: string; fix?: string }> = {
    author: { why: 'the author cannot acknowledge their own pull request', fix: ask },
    outsider: { why: `only ${whoMay(item)} may acknowledge it`, fix: ask },
    'membership-unknown': { why: 'their membership of its teams cannot be read' },
    revoked: { why: 'they revoked it' },
    edited: { why: `the comment was edited, and the server does not say by whom; ${again}` },
    dismissed: { why: `its review was dismissed, or replaced by a later review; ${again}` },
    'later-edit': { why: `a later comment of theirs was edited, and may have revoked it; ${again}` },
    'later-too-long': { why: `a later comment of theirs is too long to read, and may revoke it; ${again}` },
    'before-push': { why: `it is older than the last push; ${again}` },
  };
  return notCounted.map(({ user, reason, url }) => ({
    rule: 'ack-not-counted',
    severity: reason === 'revoked' ? 'note' : 'warning',
    message: `the acknowledgement of "${item.slug}" by ${user} does not count: ${texts[reason].why}`,
    fix: texts[reason].fix,
    url: url || undefined,
  }));
}
