import { listed } from '@molecule/gates-core/base';
import { markdownBlock, markdownText } from '@molecule/gates-core/tell';
import { needsProtect } from '../init/outlook';
import { laterSteps } from '../init/steps';
import type { Proposal } from './proposal';

const marker = /<!-- molecule-gates:rollout ([\da-f]+) -->/;

/** The id of the proposal from which a pull request with this description was opened. */
export function proposalIdIn(body: string): string | undefined {
  return marker.exec(body)?.[1];
}

export function titleOf({ added, remedies, moves }: Proposal): string {
  const phrases = [
    added.files.length > 0 && 'add the gates',
    remedies.length > 0 && 'fix the workflows',
    moves.length > 0 && 'update the pins of the gates',
  ];
  return listed(phrases.filter((phrase) => phrase !== false)).replace(/^./, (first) => first.toUpperCase());
}

/** One line for each change. */
export function changesIn({ added, remedies, moves }: Proposal): string[] {
  return [
    ...added.files.map(({ path }) => `add ${path}`),
    ...remedies.map(({ finding, remedy }) => `fix ${remedy.edits?.[0]?.file}: ${remedy.title} [${finding.rule}]`),
    ...moves.map(({ file, action, from, to }) => `update ${file}: \`${action}\` from ${from} to ${to}`),
  ];
}

/** The command that makes the patterns fit the pull request, if they have to change. */
export function protectCommand({ outlook }: Proposal, repo: string, pull: number | 'N'): string | undefined {
  if (!needsProtect(outlook)) return undefined;
  return `gates protect --repo ${repo}${outlook.needsPrune ? ' --prune' : ''} --pull ${pull}`;
}

export function bodyOf(proposal: Proposal, repo: string): string {
  const { id, outlook, added } = proposal;
  const command = protectCommand(proposal, repo, 'N');
  const patterns = [...outlook.added.map((one) => `+ ${one}`), ...outlook.removed.map((one) => `- ${one}`)];
  const protect = command && [
    "Before the merge, run this with an administrator's token, and with the number of this pull request for N:",
    markdownBlock([command], 'sh'),
    ...(patterns.length > 0 ? ['It makes this change to the required patterns:', markdownBlock(patterns, 'diff')] : []),
  ];
  const later = laterSteps(added.templates).flatMap(([step = '', ...quoted]) => {
    const lines = quoted.map((line) => line.trim()).filter(Boolean);
    return lines.length > 0 ? [step, markdownBlock(lines, 'text')] : [step];
  });
  return [
    `<!-- molecule-gates:rollout ${id} -->`,
    'Molecule Gates proposes these changes:',
    changesIn(proposal)
      .map((line) => `- ${markdownText(line)}`)
      .join('\n'),
    ...outlook.blocked.map(({ message, fix }) => markdownText(`Warning: ${message}. To fix it, ${fix}.`)),
    ...(protect || []),
    ...later,
    'If you close this pull request, `gates rollout` does not propose the same changes again.',
  ].join('\n\n');
}
