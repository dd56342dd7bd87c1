import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { both, sceneOn, workflow } from './scene';

export const sweeps = {
  'a failed push that a scheduled run hides': defineSweep({
    setUp(fake) {
      const scene = sceneOn(fake, { 'ci.yml': workflow('CI', both) });
      scene.run('push', 'failure');
      scene.run('schedule', 'success');
      return scene;
    },
    run: ({ reap }, env) => reap({}, env),
    finds: [],
    state: ({ written }) => [written().map(({ state }) => state)],
  }),
  'a scheduled failure on the oldest release': defineSweep({
    version: '1.22.6',
    setUp(fake) {
      const scene = sceneOn(fake);
      scene.run('schedule', 'failure');
      return scene;
    },
    run: ({ reap }, env) => reap({}, env),
    finds: [],
    state: ({ written }) => [written().map(({ state }) => state)],
  }),
};
