import { expect, test } from '@jest/globals';
import { brokenSetups, isRepairedOffline } from './broken-setups';

test('three in four of the broken set-ups are repaired, on the newest release on which each was broken', async () => {
  const unrepaired = [];
  for (const setup of brokenSetups) {
    if (!(await isRepairedOffline(setup, setup.brokenOn.at(-1)))) unrepaired.push(setup.name);
  }
  expect(unrepaired.slice(Math.floor(brokenSetups.length / 4))).toEqual([]);
}, 300_000);
