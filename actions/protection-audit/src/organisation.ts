import { messageOf, Problems, verdictOf, type Outcome } from '@molecule/gates-core/base';
import { eachRepository, idleStateOf, repositoriesOf, type Progress } from '@molecule/gates-core/gate';
import { listRuledBranches, type Repository } from '@molecule/gates-core/gitea';
import { Subject } from '@molecule/gates-core/subject';
import { gatesInUse } from './gates-in-use';
import { outcomeOf, type Row } from './organisation-table';

type Audit = (subject: Subject) => Promise<Outcome>;

export async function auditOrganisation(
  subject: Subject,
  organisation: string,
  audit: Audit,
  progress: Progress,
): Promise<Outcome> {
  const repositories = await repositoriesOf(subject, organisation, "a member's");
  const rows = await eachRepository(repositories, progress, (repository) =>
    rowsOfRepository(repository, subject, audit),
  );
  return outcomeOf(organisation, rows.flat());
}

/** The named branch. Without one, the default branch and then every other that is protected. */
async function rowsOfRepository(repository: Repository, subject: Subject, audit: Audit): Promise<Row[]> {
  const { full_name: repo } = repository;
  const branch = subject.settings.branch ?? repository.default_branch;
  const idle = idleStateOf(repository);
  if (idle) return [{ repo, branch, verdict: idle, findings: [] }];
  const first = await auditBranch(repo, branch, subject, audit);
  if (subject.settings.branch !== undefined) return [first];

  const problems = new Problems();
  const all = await problems.unlessUnchecked(listRuledBranches((await subject.requireGitea()).repo(repo)));
  if (!all) {
    const reasons = problems.reasons.map((reason) => `${repo}: its other branches could not be listed. ${reason}`);
    const verdict = first.verdict === 'fail' ? 'fail' : 'unverified';
    return [{ ...first, verdict, unverified: first.unverified?.length ? first.unverified : reasons }];
  }
  const others = all.filter(({ name, protection }) => protection.protected && name !== branch).map(({ name }) => name);
  const rows = [first];
  for (const other of [...new Set(others)].sort()) rows.push(await auditBranch(repo, other, subject, audit));
  return rows;
}

async function auditBranch(repo: string, branch: string, subject: Subject, audit: Audit): Promise<Row> {
  try {
    const sibling = await subject.sibling(repo, branch);
    const outcome = await audit(sibling);
    return {
      repo,
      branch,
      verdict: verdictOf(outcome),
      gates: await gatesInUse(sibling),
      caveats: outcome.caveats,
      unverified: outcome.unverified?.map((reason) => `${repo}: ${reason}`),
      findings: outcome.findings.map((finding) => ({ ...finding, repo, branch })),
    };
  } catch (error) {
    return { repo, branch, verdict: 'unverified', findings: [], unverified: [`${repo}: ${messageOf(error)}`] };
  }
}
