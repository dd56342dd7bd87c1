import { beforeAll, expect, test } from '@jest/globals';
import { describeLive } from '../src/live/describe-live';
import { playSetup, stageSetup } from '../src/live/play-setup';
import { publishStandIns } from '../src/live/stand-in-actions';
import { decodeFiles, setupCases } from '../src/recordings';

// One for each stand-in, and for each thing that can happen to a pull request.
const samples = [
  'target-checks-out-head',
  'filter-done-right',
  'alls-green-done-right',
  'draft-with-edited',
  'hold-label',
  'action-is-synchronize',
  'fork-skips-tests',
];

describeLive('the player of set-ups', { runner: true }, (live) => {
  beforeAll(() => publishStandIns(live));

  const line = (version) => version.split('.').slice(0, 2).join('.');
  for (const { name, files, required, how, recorded } of setupCases().filter(({ name }) => samples.includes(name))) {
    const outcome = recorded.find(({ versions }) => versions.map(line).includes(line(live.version)));
    (outcome ? test.concurrent : test.skip)(`gives what was recorded for ${name}`, async () => {
      const played = await playSetup(await stageSetup(live, decodeFiles(files), required), how);
      expect(played).toMatchObject({
        good: { merged: outcome.good.merged, statuses: outcome.good.statuses },
        bad: { merged: outcome.bad.merged, statuses: outcome.bad.statuses },
      });
    });
  }
});
