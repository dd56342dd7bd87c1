import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { bothAcks, config, sceneOn } from './scene';

const doubts = ['team-unreadable', 'ack-not-counted'];

function acked(fake) {
  const scene = sceneOn(fake, { config: config.replace('managers, leads', 'qa') });
  scene.pull.comment('peer', bothAcks);
  return scene;
}

export const sweeps = {
  'a revoke': defineSweep({
    setUp(fake) {
      const scene = acked(fake);
      scene.pull.review('peer', '/sop-revoke 4');
      return scene;
    },
    run: (scene, env) => scene.run({}, env),
    finds: ['error item-unacknowledged'],
    doubts,
    // The timeline's empty pages are all alike.
    only: /^(?!.*timeline\?page=[34])/,
  }),
  'a green, with its comment': defineSweep({
    setUp: acked,
    run: (scene, env) => scene.run({ comment: true }, env),
    finds: [],
    doubts,
    only: /^(?!.*timeline\?page=[34])/,
  }),
  'a green, in a job': defineSweep({
    version: '1.27.0',
    setUp: acked,
    run: (scene, env) => scene.runInJob({ env }),
    finds: [],
    doubts,
  }),
};
