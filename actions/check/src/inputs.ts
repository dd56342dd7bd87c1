import { flag, list, type GateRun } from '@molecule/gates-core/gate';
import { gate as preFlip } from '@molecule/lint-pre-flip/gate';
import { gate as noPaths } from '@molecule/lint-required-no-paths/gate';

export const inputs = {
  comment: flag({ about: 'Keep one comment on the pull request, with each error and its repair.' }),
  skip: list({
    about:
      'A gate to leave out: `audit`, `lint-required-no-paths`, `lint-required-context-exists-in-bp`, `lint-pre-flip` or `forbidden-patterns`.',
    placeholder: 'GATE',
    words: true,
  }),
  'tracked-only': flag({ about: 'Leave out the files that git does not track yet.', only: 'terminal' }),
  ...noPaths.inputs,
  ...preFlip.inputs,
};

export type CheckRun = GateRun<typeof inputs>;
