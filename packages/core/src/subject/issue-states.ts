import { getIssueState, type IssueState } from '../gitea/issues';
import type { Subject } from './subject';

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
    return [reference, await getIssueState(name ? home.gitea.repo(name) : home, Number(number))];
  };
  return new Map(await Promise.all([...new Set(references)].map(stateOf)));
}
