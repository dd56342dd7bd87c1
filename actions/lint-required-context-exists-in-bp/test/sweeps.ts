import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { judge, openPull, withLint } from './scene';

const pending = (issue) => ({
  setUp: (fake) => openPull(fake, withLint(`# bp-required: pending ${issue}`)),
  run: (pull, env) => judge(pull, { env }),
});

export const sweeps = {
  'a directive whose issue is closed': defineSweep({
    ...pending('#8'),
    finds: ['error directive-issue-not-open'],
    // An issue that does not exist.
    isTrueAnswer: (request, fault) => fault === '404' && request.endsWith('/issues/8'),
  }),
  'a directive whose issue is open': defineSweep({ ...pending('#7'), finds: [], only: /\/issues/ }),
};
