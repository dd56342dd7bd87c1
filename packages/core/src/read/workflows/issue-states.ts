import type { IssueState } from '../../audit/analysis/branch-facts';
import { getIssueState } from '../gitea/issues';
import type { Subject } from '../subject/subject';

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
    const look = (): Promise<IssueState> => getIssueState(name ? home.gitea.repo(name) : home, Number(number));
    // An unreadable issue only gets a note, so one stray refusal must not be enough.
    const state = await look();
    return [reference, state === 'unreadable' ? await look() : state];
  };
  return new Map(await Promise.all([...new Set(references)].map(stateOf)));
}
