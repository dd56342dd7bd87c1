import { expect, test } from '@jest/globals';
import { withOutcome } from '../src/record/merge-outcome';

const group = (state, ...versions) => ({ versions, pushed: { 'CI / test (push)': state } });
const groups = [group('pending', '1.22.6', '1.26.3'), group('skipped', '1.27.0')];
const record = (version, state) => withOutcome(groups, version, { pushed: { 'CI / test (push)': state } });

test.each(['pending', 'failure'])('a version that posts %s where it posted pending changes nothing', (state) => {
  expect(record('1.22.6', state)).toBe(groups);
});

test.each([
  ['joins the group that agrees', '1.100.0', 'skipped', [groups[0], group('skipped', '1.27.0', '1.100.0')]],
  ['starts a group of its own', '1.21.0', 'success', [group('success', '1.21.0'), ...groups]],
  ['moves and leaves no empty group', '1.27.0', 'pending', [group('pending', '1.22.6', '1.26.3', '1.27.0')]],
])('a version %s', (_, version, state, expected) => {
  expect(record(version, state)).toEqual(expected);
});
