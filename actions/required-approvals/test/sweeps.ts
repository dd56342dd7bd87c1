import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { approve, sceneOn } from './scene';

const approvedBy = (user, flags = {}) => ({
  setUp(fake) {
    const scene = sceneOn(fake);
    approve(scene.pull, user);
    return scene;
  },
  run: (scene, env) => scene.run(flags, env),
});

export const sweeps = {
  "a stranger's approval": defineSweep({ ...approvedBy('lee'), finds: ['error approval-missing'] }),
  "a member's approval, with --all": defineSweep({
    ...approvedBy('sam', { all: true, pull: undefined }),
    finds: [],
  }),
};
