import type { BranchFacts } from '../../audit/analysis/branch-facts';
import { oncePerKey } from '../../base/once';
import { issueLookup, type IssueLook } from '../gitea/issue-lookup';
import type { Subject } from '../subject/subject';

const dayMilliseconds = 86_400_000;

/** One for each subject, so that the two sides of a change share what was read. */
class IssueLookups {
  constructor(private readonly subject: Subject) {}

  readonly in = oncePerKey(async (name: string) => issueLookup((await this.subject.requireGitea()).repo(name)));
}

/** Looks up each `#12`, `owner/repo#12` and `name#12` once. Offline it knows none. */
export async function readIssues(
  subject: Subject,
  references: readonly string[],
): Promise<Required<Pick<BranchFacts, 'issues' | 'issueAges'>>> {
  const home = references.length > 0 ? await subject.repo() : undefined;
  if (!home) return { issues: new Map(), issueAges: new Map() };
  const shortNames = new Map(Object.entries((await subject.config()).value.repositories ?? {}));
  const lookUp = async (reference: string): Promise<IssueLook & { reference: string }> => {
    const [written = '', number] = reference.split('#');
    const name = written === '' ? home.fullName : (shortNames.get(written) ?? written);
    if (!/^\w[\w.-]*\/\.*[\w-][\w.-]*$/.test(name)) return { reference, state: 'unreadable' };
    const look = await subject.part(IssueLookups).in(name);
    return { reference, ...(await look(Number(number))) };
  };
  const looks = await Promise.all([...new Set(references)].map(lookUp));
  const ageOf = (createdAt: string): number => Math.floor((Date.now() - Date.parse(createdAt)) / dayMilliseconds);
  return {
    issues: new Map(looks.map(({ reference, state }) => [reference, state])),
    issueAges: new Map(looks.flatMap(({ reference, createdAt }) => (createdAt ? [[reference, ageOf(createdAt)]] : []))),
  };
}
