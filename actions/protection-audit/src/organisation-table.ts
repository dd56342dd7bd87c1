import { aligned, counted, groupBy, type Finding, type Outcome, type Verdict } from '@molecule/gates-core/base';
import { markdownTable, markdownText } from '@molecule/gates-core/tell';
import { inWords, type GateInUse } from './gates-in-use';

/** The audit of one branch of one repository. */
export interface Row {
  readonly repo: string;
  readonly branch: string;
  /** Or why it takes no pull request. */
  readonly verdict: Verdict | 'empty' | 'archived' | 'mirror';
  readonly findings: readonly Finding[];
  /** Absent where its workflows were not read. */
  readonly gates?: readonly GateInUse[];
  readonly caveats?: readonly Finding[];
  readonly unverified?: readonly string[];
}

const header = ['Repository', 'Branch', 'Verdict', 'Errors', 'Warnings', 'Wedges', 'Holes', 'Gates'];

export function outcomeOf(organisation: string, rows: readonly Row[]): Outcome {
  const tallies = rows.map(({ repo, branch, verdict, findings, gates }) => {
    const count = (test: (finding: Finding) => boolean): number => findings.filter(test).length;
    return {
      repo,
      branch,
      verdict,
      errors: count(({ severity }) => severity === 'error'),
      warnings: count(({ severity }) => severity === 'warning'),
      wedges: count(({ kind }) => kind === 'wedge'),
      holes: count(({ kind }) => kind === 'hole'),
      gates,
    };
  });
  const cells = tallies.map(({ gates, ...tally }) => [
    ...Object.values(tally).map(String),
    gates ? gates.map(inWords).join(', ') || 'none' : '',
  ]);
  const isAudited = ({ verdict }: Row): boolean => verdict === 'pass' || verdict === 'fail';
  const repositories = [...groupBy(rows, ({ repo }) => repo).values()];
  const audited = repositories.filter((own) => own.every((row) => isAudited(row) && !row.unverified?.length)).length;
  const branches = rows.filter(isAudited).length;
  const more = rows.length > repositories.length ? `, with ${counted(branches, 'branch', 'branches')}` : '';
  return {
    findings: rows.flatMap(({ findings }) => findings),
    caveats: rows.flatMap(({ caveats = [] }) => caveats),
    unverified: rows.flatMap(({ unverified }) => unverified ?? []),
    summary: `Audited ${audited} of ${counted(repositories.length, 'repository', 'repositories')} of ${organisation}${more}`,
    checked: { repositories: audited, branches },
    lines: aligned([header, ...cells]),
    markdown: markdownTable(
      header,
      cells.map((row) => row.map(markdownText)),
    ),
    details: { repositories: tallies },
  };
}
