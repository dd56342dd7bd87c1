import { counted, listed, messageOf, type Finding, type Outcome } from '@molecule/gates-core/base';
import { eachRepository, idleStateOf, repositoriesOf, type Progress } from '@molecule/gates-core/gate';
import type { Repository } from '@molecule/gates-core/gitea';
import { Subject } from '@molecule/gates-core/subject';
import { findingsOf } from './findings';
import { detailsOf, listOf } from './outcome';
import { protectBranch, type Options, type Result } from './protect-branch';

interface Row {
  readonly repo: string;
  readonly branch: string;
  /** Or why it takes no pull request, or runs no job. */
  readonly state: Result['state'] | 'empty' | 'archived' | 'mirror' | 'actions-off';
  readonly result?: Result;
  readonly findings?: readonly Finding[];
  readonly failure?: string;
}

/** Each repository stands alone: one that fails is named, and the others are still done. */
export async function protectOrganisation(
  subject: Subject,
  organisation: string,
  options: Options,
  progress: Progress,
): Promise<Outcome> {
  const repositories = await repositoriesOf(subject, organisation, "an owner's");
  const rows = await eachRepository(repositories, progress, (repository) => rowOf(repository, subject, options));
  return outcomeOf(organisation, rows, options);
}

async function rowOf(repository: Repository, subject: Subject, options: Options): Promise<Row> {
  const repo = repository.full_name;
  const branch = subject.settings.branch ?? repository.default_branch;
  const idle = idleStateOf(repository);
  if (idle || !repository.has_actions) return { repo, branch, state: idle ?? 'actions-off' };
  try {
    const result = await protectBranch(await subject.sibling(repo, branch), options);
    const findings = findingsOf(result).map((finding) => ({ ...finding, repo }));
    return { repo, branch, state: result.state, result, findings, failure: result.failure };
  } catch (error) {
    return { repo, branch, state: 'failed', failure: messageOf(error) };
  }
}

function outcomeOf(organisation: string, rows: readonly Row[], { dryRun }: Options): Outcome {
  const changed = rows.filter(({ state }) => state === 'applied' || state === 'planned');
  const created = changed.filter(({ result }) => !result?.plan.before.protected).map(({ repo }) => repo);
  const lines = rows.flatMap(({ repo, branch, state, result }) => [
    `${repo}, \`${branch}\`: ${state}`,
    ...(result && state !== 'unchanged' ? listOf(result).map((line) => `  ${line}`) : []),
  ]);
  const pushes = `A new protection rule blocks direct pushes, also from administrators and jobs. The plan creates one in ${listed(created, Infinity)}.`;
  return {
    findings: rows.flatMap(({ findings = [] }) => findings),
    caveats: rows.flatMap(({ result }) => result?.plan.analyses.flatMap(({ caveats = [] }) => caveats) ?? []),
    unverified: rows.flatMap(({ repo, failure }) => (failure === undefined ? [] : [`${repo}: ${failure}`])),
    summary: `${dryRun ? 'Planned a change to' : 'Changed'} ${changed.length} of ${counted(rows.length, 'repository', 'repositories')} of ${organisation}`,
    checked: { repositories: rows.filter(({ result }) => result).length },
    lines: created.length > 0 ? [...lines, '', pushes] : lines,
    details: {
      repositories: rows.map(({ repo, branch, state, result }) => ({
        repo,
        branch,
        state,
        ...(result && detailsOf(result)),
      })),
    },
  };
}
