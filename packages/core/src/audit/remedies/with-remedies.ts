import type { Finding } from '../../base/finding';
import type { Remedy } from '../../base/remedy';
import type { Analysis } from '../analysis/analysis';
import type { Proposing } from '../analysis/proposal';
import { Prover } from './prove';

/** The findings of this analysis, each with its proved remedies. Their titles take the place of the rule's plain advice. */
export function withRemedies(findings: readonly (Finding & Proposing)[], analysis: Analysis): Finding[] {
  const prover = new Prover(analysis);
  return findings.map((proposing) => {
    const { propose, ...finding } = proposing;
    const remedies = propose ? [...prover.remediesOf(proposing)] : [];
    if (remedies.length === 0) return finding;
    // Several patterns are easier to paste one to a line.
    const quote = remedies.map(({ patterns }) => patterns?.add ?? []).find(({ length }) => length > 1) ?? finding.quote;
    return { ...finding, ...(quote && { quote }), fix: adviceOf(remedies), remedies };
  });
}

function adviceOf(remedies: readonly Remedy[]): string {
  return remedies.map(({ title }) => title).join('; or ');
}
