import { isDeepStrictEqual } from 'node:util';
import { oldestFirst, type Recorded } from '../recordings';

/** With no runner attached, `failure` is a run that a later one cancelled, and whether it shows is down to timing. */
function withoutCancellations(outcome: object): unknown {
  const text = JSON.stringify({ ...outcome, versions: undefined });
  return JSON.parse(text, (_, value: unknown) => (value === 'failure' ? 'pending' : value));
}

/** The groups with this version in the one that agrees with it. They are the same array if it is there already. */
export function withOutcome<Outcome extends object>(
  groups: Recorded<Outcome>['recorded'],
  version: string,
  outcome: Outcome,
): Recorded<Outcome>['recorded'] {
  const agreeing = groups.filter((group) =>
    isDeepStrictEqual(withoutCancellations(group), withoutCancellations(outcome)),
  );
  if (agreeing.some(({ versions }) => versions.includes(version))) return groups;

  const home = agreeing.at(-1);
  const moved = groups.map((group) => {
    const others = group.versions.filter((other) => other !== version);
    return { ...group, versions: group === home ? [...others, version].sort(oldestFirst) : others };
  });
  return [...moved, ...(home ? [] : [{ versions: [version], ...outcome }])]
    .filter(({ versions }) => versions.length > 0)
    .sort((a, b) => oldestFirst(String(a.versions[0]), String(b.versions[0])));
}
