import type { IssueState } from '../../audit/analysis/branch-facts';
import { oncePerKey } from '../../base/once';
import { issueLookup } from '../gitea/issue-lookup';
import type { Subject } from '../subject/subject';

/** One for each subject, so that the two sides of a change share what was read. */
class IssueLookups {
  constructor(private readonly subject: Subject) {}

  readonly in = oncePerKey(async (name: string) => issueLookup((await this.subject.requireGitea()).repo(name)));
}

/** Looks up each `#12` and `owner/repo#12` once. Offline it knows none. */
export async function readIssueStates(
  subject: Subject,
  references: readonly string[],
): Promise<Map<string, IssueState>> {
  const home = references.length > 0 ? await subject.repo() : undefined;
  if (!home) return new Map();
  const stateOf = async (reference: string): Promise<[string, IssueState]> => {
    const [name = '', number] = reference.split('#');
    if (name !== '' && !/^\w[\w.-]*\/\.*[\w-][\w.-]*$/.test(name)) return [reference, 'unreadable'];
    const lookUp = await subject.part(IssueLookups).in(name || home.fullName);
    return [reference, await lookUp(Number(number))];
  };
  return new Map(await Promise.all([...new Set(references)].map(stateOf)));
}
