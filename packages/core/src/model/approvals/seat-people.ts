export interface Seats {
  readonly count: number;
  readonly candidates: readonly string[];
}

/**
 * Fills as many seats as can be filled when each person takes one at most, and returns the people of each group.
 * Somebody who fits two groups gives way whenever another person can take over their seat.
 */
export function seatPeople(groups: readonly Seats[]): string[][] {
  const seatOf = new Map<string, Seats>();
  const fill = (group: Seats, asked: Set<string>): boolean =>
    group.candidates.some((person) => {
      const taken = seatOf.get(person);
      if (taken === group || asked.has(person)) return false;
      asked.add(person);
      if (taken && !fill(taken, asked)) return false;
      seatOf.set(person, group);
      return true;
    });
  for (const group of groups) {
    let filled = 0;
    while (filled < group.count && fill(group, new Set())) filled++;
  }
  return groups.map((group) => group.candidates.filter((person) => seatOf.get(person) === group));
}
