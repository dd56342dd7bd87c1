import {
  aligned,
  CouldNotCheck,
  counted,
  messageOf,
  verdictOf,
  type Finding,
  type Outcome,
  type Verdict,
} from '@molecule/gates-core/base';
import type { Progress } from '@molecule/gates-core/gate';
import { listOrganisationRepositories, type Repository } from '@molecule/gates-core/gitea';
import type { Subject } from '@molecule/gates-core/subject';
import { markdownTable, markdownText } from '@molecule/gates-core/tell';
import pLimit from 'p-limit';

const repositoriesAtOnce = 3;

interface Row {
  readonly repo: string;
  readonly branch: string;
  /** Or why it takes no pull request. */
  readonly verdict: Verdict | 'empty' | 'archived' | 'mirror';
  readonly findings: readonly Finding[];
  readonly caveats?: readonly Finding[];
  readonly unverified?: readonly string[];
}

export async function auditOrganisation(
  subject: Subject,
  organisation: string,
  audit: (subject: Subject) => Promise<Outcome>,
  progress: Progress,
): Promise<Outcome> {
  const gitea = await subject.requireGitea();
  const [repositories] = await Promise.all([listOrganisationRepositories(gitea, organisation), subject.profile()]);
  if (repositories.length === 0)
    throw new CouldNotCheck(`${organisation} has no repository that this token can see. Give a member's token.`);

  const rowOf = async (repository: Repository): Promise<Row> => {
    const { full_name: repo } = repository;
    const branch = subject.settings.branch ?? repository.default_branch;
    const idle = (['empty', 'archived', 'mirror'] as const).find((state) => repository[state]);
    if (idle) return { repo, branch, verdict: idle, findings: [] };
    try {
      const sibling = await subject.sibling(repo, branch);
      const outcome = await audit(sibling);
      return {
        repo,
        branch,
        verdict: verdictOf(outcome),
        caveats: outcome.caveats,
        unverified: outcome.unverified?.map((reason) => `${repo}: ${reason}`),
        findings: outcome.findings.map((finding) => ({ ...finding, repo })),
      };
    } catch (error) {
      return { repo, branch, verdict: 'unverified', findings: [], unverified: [`${repo}: ${messageOf(error)}`] };
    }
  };
  let done = 0;
  progress(done, repositories.length);
  const sorted = repositories.sort((a, b) => a.full_name.localeCompare(b.full_name, 'en'));
  const rows = await pLimit(repositoriesAtOnce).map(sorted, (repository) =>
    rowOf(repository).finally(() => progress(++done, sorted.length)),
  );
  return outcomeOf(organisation, rows);
}

function outcomeOf(organisation: string, rows: readonly Row[]): Outcome {
  const tallies = rows.map(({ repo, branch, verdict, findings }) => {
    const count = (test: (finding: Finding) => boolean): number => findings.filter(test).length;
    return {
      repo,
      branch,
      verdict,
      errors: count(({ severity }) => severity === 'error'),
      warnings: count(({ severity }) => severity === 'warning'),
      wedges: count(({ kind }) => kind === 'wedge'),
      holes: count(({ kind }) => kind === 'hole'),
    };
  });
  const header = ['Repository', 'Branch', 'Verdict', 'Errors', 'Warnings', 'Wedges', 'Holes'];
  const cells = tallies.map((tally) => Object.values(tally).map(String));
  const audited = rows.filter(({ verdict }) => verdict === 'pass' || verdict === 'fail').length;
  return {
    findings: rows.flatMap(({ findings }) => findings),
    caveats: rows.flatMap(({ caveats = [] }) => caveats),
    unverified: rows.flatMap(({ unverified }) => unverified ?? []),
    summary: `Audited ${audited} of ${counted(rows.length, 'repository', 'repositories')} of ${organisation}`,
    checked: { repositories: audited },
    lines: aligned([header, ...cells]),
    markdown: markdownTable(
      header,
      cells.map((row) => row.map(markdownText)),
    ),
    details: { repositories: tallies },
  };
}
