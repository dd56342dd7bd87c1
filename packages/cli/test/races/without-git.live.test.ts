import { expect, test } from '@jest/globals';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { runCli } from '@molecule/gates-testkit/run/cli';
import { race, rounds } from './race';

describeLive(
  'runs that race on a server without git over HTTP',
  { runner: false, settings: { repository: { DISABLE_HTTP_GIT: true } } },
  (live) => {
    async function released() {
      const repo = await live.createRepo();
      const commit = async (name) =>
        (await repo.api('POST', `/contents/${name}`, { body: { content: btoa(name) } })).commit.sha;
      await repo.api('POST', '/tags', { body: { tag_name: 'v1.0.0', target: await commit('first') } });
      const tagsOf = async (sha) =>
        (await repo.api('GET', '/tags')).flatMap(({ name, commit }) => (commit.sha === sha ? name : [])).sort();
      return { env: repo.env(), commit, tagsOf };
    }

    test('`release-tag` gives one commit one version', async () => {
      const { env, commit, tagsOf } = await released();
      for (const round of rounds) {
        const sha = await commit(`file-${round}`);
        await race(['release-tag'], { env });
        expect(await tagsOf(sha)).toEqual([`v1.0.${round}`]);
      }
    });

    test('`release-tag` moves the major tag, or says how to repair what the race has left', async () => {
      const { env, commit, tagsOf } = await released();
      const moveMajorTag = () => runCli(['release-tag', '--major-tag'], { env });
      for (const round of rounds) {
        const sha = await commit(`file-${round}`);
        await moveMajorTag();
        expect(await tagsOf(sha)).toEqual(['v1', `v1.0.${round}`]);
      }

      const sha = await commit('last');
      const runs = await Promise.all([moveMajorTag(), moveMajorTag(), moveMajorTag()]);
      const failed = runs.filter(({ exitCode }) => exitCode !== 0);
      const told = { exitCode: 3, output: expect.stringContaining(`push the commit ${sha} to that tag`) };
      expect(failed).toMatchObject(failed.map(() => told));
      expect(await tagsOf(sha)).toEqual(expect.arrayContaining(failed.length > 0 ? ['v1.0.4'] : ['v1', 'v1.0.4']));
    });
  },
);
