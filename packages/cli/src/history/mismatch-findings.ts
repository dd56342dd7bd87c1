import { groupBy, listed, quoted, type Finding } from '@molecule/gates-core/base';
import type { Comparison } from './head-check';
import type { ModelCheck } from './mismatches';
import { sendableCase } from './sendable-case';

/** One for each pull request. Where several differ in the same way, only the first prints the case. */
export function mismatchFindings(model: ModelCheck): Finding[] {
  const { judged, server, results } = model;
  const differing = results.filter((result) => result.verdict === 'differs');
  return [...groupBy(differing, ({ comparison }) => inWords(comparison))].flatMap(([words, alike]) =>
    alike.map(({ pull, comparison, fitsServer }, index): Finding => {
      const finding: Finding = {
        rule: 'model-mismatch',
        severity: 'warning',
        message: `#${pull.number} got contexts that differ from those that we predict for ${judged.title}: ${words}`,
        subject: `#${pull.number}`,
        url: pull.html_url || undefined,
      };
      if (index > 0) return finding;
      const assumed = comparison.missing.length > 0 ? 'This assumes that no workflow was disabled at that time. ' : '';
      const ofServer = fitsServer
        ? `The server says that it is ${server.title}, and our prediction for that release is correct. `
        : '';
      return {
        ...finding,
        explanation: `${assumed}${ofServer}The case follows, with each of your own words replaced by a number:`,
        quote: sendableCase(comparison, model),
        fix: fitsServer ? 'leave out `--gitea-version`, or correct it' : 'please send us this case',
      };
    }),
  );
}

function inWords({ unexpected, missing }: Comparison): string {
  const names = (contexts: readonly { context: string }[]): string =>
    listed(contexts.map(({ context }) => quoted(context)));
  return [
    unexpected.length > 0 && `the server posted ${names(unexpected)}`,
    missing.length > 0 && `${unexpected.length > 0 ? 'it' : 'the server'} did not post ${names(missing)}`,
  ]
    .filter(Boolean)
    .join(', and ');
}
