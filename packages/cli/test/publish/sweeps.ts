import { defineSweep } from '@molecule/gates-testkit/fake/sweep';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { tempRepo } from '@molecule/gates-testkit/temp-repo';
import { gate } from '../../src/publish/gate';
import { GitHost } from './git-host';

const clone = tempRepo({ LICENSE: 'MIT\n', 'actions/one/action.yml': '', 'actions/one/dist/index.js': '' });

const first = clone.sha('main');
clone.commit({ 'actions/one/dist/index.js': '// better' });

const publish = (host, env, flags = {}) =>
  runGate(gate, { dir: clone.dir, flags, env: { ...env, GITEA_HOST: host.url, GITEA_TOKEN: host.token } });

const publishing = defineSweep({
  setUp: (fake) => GitHost.before(fake),
  run: publish,
  finds: [],
  state: (host) => [host.fake.findRepo('molecule/one') ? host.refs('molecule/one') : {}],
});

// Each run starts git many times, so the quick sweep takes one write only.
export const sweeps = {
  'a first version, in a new organisation': { ...publishing, only: /^GET|\/repos$/ },
  'its other writes': { ...publishing, only: /^PATCH|^POST \/orgs$/ },
  "git's own requests, for a second version": {
    ...publishing,
    async setUp(fake) {
      const host = await GitHost.before(fake);
      await publish(host, {}, { head: first });
      host.gitMeetsFaults = true;
      return host;
    },
    only: /\.git\//,
  },
};
