import { expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runGate } from '@molecule/gates-testkit/run/gate';
import { CI, gist, TEST, workflow } from '@molecule/gates-testkit/sample-workflow';
import { gate } from '../src/gate';
import { HOLE, holed } from './scene';

const errorsOf = ({ report }) => gist(report).filter((line) => line.startsWith('error'));

describeLive(
  'what only the server can tell',
  { runner: true, settings: { api: { MAX_RESPONSE_ITEMS: '2' } } },
  (live) => {
    async function create(text, options = {}) {
      const repo = await live.createRepo({ files: { [CI]: text }, ...options });
      await repo.protect('main', [TEST]);
      return repo;
    }

    test('a label that no runner has is a wedge, for a token that may list all runners', async () => {
      const [stuck, sound] = [await create(workflow().replace('ubuntu-latest', 'gpu')), await create(workflow())];
      const expected = resolveProfile(live.version).profile.listsRunners ? ['error runner-missing'] : [];
      expect(errorsOf(await runGate(gate, { env: stuck.env() }))).toEqual(expected);
      expect((await runGate(gate, { env: sound.env() })).exitCode).toBe(0);
      // The owner's own lists are empty, although the server's runner takes the job.
      await live.createUser('owner');
      await live.api('PUT', '/teams/1/members/owner');
      for (const repo of [stuck, sound]) expect((await runGate(gate, { env: repo.env('owner') })).exitCode).toBe(0);
    });

    test('with Actions switched off, a good pull request cannot merge until it is switched on', async () => {
      const repo = await create(workflow());
      await repo.api('PATCH', '', { body: { has_actions: false } });
      const run = await runGate(gate, { env: repo.env('peer') });
      expect(errorsOf(run)).toEqual(['error actions-switched-off']);
      expect(run.report.requirements).toMatchObject([{ pattern: TEST, status: 'wedge' }]);
      const pull = await repo.openPull({ files: { 'README.md': 'changed\n' } });
      expect((await pull.merge()).merged).toBe(false);

      await repo.api('PATCH', '', { body: { has_actions: true } });
      expect((await runGate(gate, { env: repo.env('peer') })).exitCode).toBe(0);
      await pull.push({ 'README.md': 'again\n' });
      await pull.waitFor(TEST);
      expect((await pull.merge()).merged).toBe(true);
    });

    test('a public repository is audited without a token', async () => {
      const repo = await create(holed(), { private: false });
      const run = await runGate(gate, { env: { GITEA_HOST: live.url, REPO: repo.fullName } });
      expect([errorsOf(run), run.report.unverified]).toEqual([[`error ${HOLE}`], []]);
    });

    test('an organisation is read past a page of hidden repositories', async () => {
      for (const name of ['a', 'b']) await live.createRepo({ name: `shop/${name}` });
      await create(holed(), { name: 'shop/c', private: false });
      for (const token of [{ GITEA_TOKEN: live.token('peer') }, {}]) {
        const { report } = await runGate(gate, { flags: { org: 'shop' }, env: { GITEA_HOST: live.url, ...token } });
        expect(report.details.repositories).toMatchObject([{ repo: 'shop/c', verdict: 'fail' }]);
      }
    });
  },
);
