import { expect, test } from '@jest/globals';
import { brokenSetups, isRepairedOffline, withoutRemedy } from './broken-setups';

test('three in four of the broken set-ups are repaired, on the newest release on which each was broken', async () => {
  const unrepaired = [];
  for (const setup of brokenSetups) {
    if (!(await isRepairedOffline(setup, setup.brokenOn.at(-1)))) unrepaired.push(setup.name);
  }
  expect(unrepaired.sort()).toEqual(Object.keys(withoutRemedy).sort());
  expect(unrepaired.length / brokenSetups.length).toBeLessThanOrEqual(1 / 4);
}, 300_000);
