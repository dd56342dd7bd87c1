import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { seatPeople, type Seats } from '../src/model/approvals/seat-people';

const people = ['a', 'b', 'c', 'd', 'e'];

/** Tries every way to seat the people. */
function mostSeated(groups: Seats[], [person, ...others]: string[]): number {
  if (!person) return 0;
  const seatedIn = (chosen: Seats) =>
    1 +
    mostSeated(
      groups.map((group) => (group === chosen ? { ...group, count: group.count - 1 } : group)),
      others,
    );
  const open = groups.filter(({ count, candidates }) => count > 0 && candidates.includes(person));
  return Math.max(mostSeated(groups, others), ...open.map(seatedIn));
}

test('seats as many people as any order could, each once', () => {
  const group = fc.record({ count: fc.integer({ min: 1, max: 3 }), candidates: fc.shuffledSubarray(people) });
  const property = fc.property(fc.array(group, { maxLength: 4 }), (groups) => {
    const seated = seatPeople(groups);
    expect(new Set(seated.flat()).size).toBe(mostSeated(groups, people));
    expect(seated.flat()).toHaveLength(mostSeated(groups, people));
    expect(seated.filter((taken, index) => taken.length > groups[index].count)).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});
