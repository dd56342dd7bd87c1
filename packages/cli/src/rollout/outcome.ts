import { counted, keyOf, uniqueBy, type Finding, type Outcome } from '@molecule/gates-core/base';
import { changesIn, protectCommand } from './pull-text';
import type { Row } from './rows';

const wordsFor: Record<Row['state'], string> = {
  planned: 'a pull request is planned',
  opened: 'opened',
  'already-open': 'a pull request is already open:',
  declined: 'skipped, because the same changes were closed or undone before:',
  unchanged: 'nothing to change',
  failed: 'failed',
  empty: 'skipped, because it is empty',
  archived: 'skipped, because it is archived',
  mirror: 'skipped, because it is a mirror',
  'actions-off': 'skipped, because Actions is switched off',
  'pulls-off': 'skipped, because pull requests are switched off',
};

function linesOf({ repo, state, pull, proposal }: Row): string[] {
  return [
    `${repo}: ${wordsFor[state]}${pull ? ` ${pull.html_url || `#${pull.number}`}` : ''}`,
    ...(proposal ? changesIn(proposal).map((line) => `  ${line}`) : []),
  ];
}

/** A finding about where the actions are is the same for every repository, so it is told once. */
function findingsOf(rows: readonly Row[]): Finding[] {
  const all = rows.flatMap(({ repo, findings = [] }) =>
    findings.map((finding) => ((finding.file ?? finding.pattern) ? { ...finding, repo } : finding)),
  );
  return uniqueBy(all, (finding) => JSON.stringify([finding.repo, finding.line, keyOf(finding)]));
}

function unverifiedIn(rows: readonly Row[]): string[] {
  return rows.flatMap(({ repo, unverified = [] }) => unverified.map((reason) => `${repo}: ${reason}`));
}

/** All that the user should know before the question. */
export function planOf(rows: readonly Row[]): string[] {
  const warnings = findingsOf(rows)
    .filter(({ severity }) => severity !== 'note')
    .map(({ repo, message }) => (repo ? `${repo}: ${message}` : message));
  const remarks = [...warnings, ...unverifiedIn(rows)].map((remark) => `warning: ${remark}`);
  return [...rows.flatMap(linesOf), ...(remarks.length > 0 ? ['', ...remarks] : [])];
}

export function outcomeOf(organisation: string, rows: readonly Row[]): Outcome {
  const count = (wanted: Row['state']): number => rows.filter(({ state }) => state === wanted).length;
  const commands = rows.flatMap(
    ({ repo, proposal, pull }) => (proposal && pull && protectCommand(proposal, repo, pull.number)) ?? [],
  );
  const done =
    count('planned') > 0
      ? `Wrote nothing, and planned ${counted(count('planned'), 'pull request')}`
      : `Opened ${counted(count('opened'), 'pull request')}`;
  const next = ['', "Before each merge, run its command with an administrator's token:", ''];
  return {
    findings: findingsOf(rows),
    unverified: unverifiedIn(rows),
    lines: [...rows.flatMap(linesOf), ...(commands.length > 0 ? [...next, ...commands.map((one) => `  ${one}`)] : [])],
    checked: { repositories: rows.length },
    summary: `${done} for ${counted(rows.length, 'repository', 'repositories')} of ${organisation}`,
    details: {
      repositories: rows.map(({ repo, branch, state, pull, proposal }) => ({
        repo,
        branch,
        state,
        pull: pull?.number,
        url: pull?.html_url,
        files: proposal?.files.map(({ path }) => path),
        patterns: proposal?.outlook.added,
        patternsToRemove: proposal?.outlook.removed,
      })),
    },
  };
}
