import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { check, ci, job, openPull, typo } from './scene';

const commenting = {
  run: (pull, env) => check(pull, { comment: 'true' }, env),
  gaps: ({ details: { comment } }) => (comment.action === 'failed' ? [comment.reason] : []),
};

export const sweeps = {
  'a mistake, which gets a comment': defineSweep({
    version: '1.22.6',
    setUp: (fake) => openPull(fake, typo),
    ...commenting,
    finds: ['error trigger-never-fires'],
    alsoTrue: ['required-context-missing', 'required-context-removed'],
    state: (pull) => [pull.comments.length],
  }),
  'a clean change': defineSweep({
    version: '1.27.0',
    setUp: (fake) => openPull(fake, { ...ci(), 'README.md': 'Mended\n' }),
    ...commenting,
    finds: [],
  }),
  'a forbidden pattern and a directive': defineSweep({
    version: '1.26.3',
    setUp(fake) {
      const config = {
        '.gitea/gates.yaml': 'forbidden-patterns: { rules: [{ id: old, message: no, text: old/lib }] }\n',
      };
      const jobs = [job('lint'), job('test'), job('docs', { comment: '# bp-required: pending #9' })];
      return openPull(fake, { ...ci({ jobs }), 'app.go': 'old/lib\n' }, { base: { ...ci(), ...config } });
    },
    ...commenting,
    finds: ['error directive-issue-not-open', 'error old'],
    alsoTrue: ['directive-issue-not-open'],
    state: (pull) => [pull.comments.length],
  }),
};
