import { worstFirst, type Finding } from '../base/finding';
import { keyOf } from '../base/finding-key';
import { groupBy } from '../base/group-by';

/** The worst first. A finding that several repositories or branches have alike is one group, to be shown once. */
export function groupEqual(findings: readonly Finding[]): [Finding, ...Finding[]][] {
  const groups = groupBy(worstFirst(findings), (finding) => {
    const { repo, severity, message, fix } = finding;
    return repo === undefined ? finding : JSON.stringify([keyOf(finding), severity, message, fix]);
  });
  return [...groups.values()];
}
