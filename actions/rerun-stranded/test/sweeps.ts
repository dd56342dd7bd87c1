import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { evicted, sceneOn, TEST } from './scene';

export const sweeps = {
  'a job that was cancelled in its queue': defineSweep({
    version: '1.26.3',
    setUp(fake) {
      const scene = sceneOn(fake);
      scene.job(evicted);
      return scene;
    },
    run: ({ sweep }, env) => sweep({}, env),
    finds: [],
    // A run that was deleted.
    isTrueAnswer: (request, fault) => fault === '404' && /^GET .*\/actions\/(jobs|runs)\/\d+$/.test(request),
    state: ({ repo, pull }) => [repo.status(pull.sha, TEST).state],
  }),
};
