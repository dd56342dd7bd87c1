import { describedFacts, type Extent, type Span } from '@molecule/gates-core/profile';
import { markdownCode, markdownTable } from '@molecule/gates-core/tell';

/** The table of the facts of servers or of runners, with a column for each product. */
export function factsTable(of: 'server' | 'runner'): string {
  const rows = describedFacts(of).map(({ name, about, evidence, gitea, forgejo }) => [
    about,
    inWords(gitea),
    evidence,
    inWords(forgejo),
    markdownCode(name),
  ]);
  return markdownTable(['Behaviour', 'Gitea', 'How we know', 'Forgejo (read)', 'In the profile'], rows);
}

function inWords({ holds, unknown }: Extent): string {
  const spans = holds.map(spanInWords).join('; ') || 'no';
  return unknown ? `${spans} (unknown ${spanInWords(unknown)})` : spans;
}

function spanInWords({ from, before }: Span): string {
  return [from && `from ${from}`, before && `before ${before}`].filter(Boolean).join(', ') || 'all';
}
