import { expect, test } from '@jest/globals';
import { resolveProfile } from '@molecule/gates-core/profile';
import { describeLive } from '@molecule/gates-testkit/live/describe-live';
import { poll } from '@molecule/gates-testkit/live/poll';
import { readmeExamples } from '@molecule/gates-testkit/readme-examples';

const reaper = readmeExamples('status-reaper')[0].replace('*/5', '*');
const own = 'Status reaper / reap (push)';

const workflow = (name, on, script) =>
  `${name && `name: ${name}\n`}on:\n${on}jobs:\n  job:\n    runs-on: ubuntu-latest\n    steps:\n      - run: ${script}\n`;

describeLive('status-reaper', { runner: true }, (live) => {
  const { profile } = resolveProfile(live.version);

  (profile.scheduleRunsPostAsPush ? test : test.skip)(
    'sets scheduled results right, keeps a real failure, and then writes nothing',
    async () => {
      await live.publishAction('status-reaper');
      // Once an hour, so that each fires once and is not red again by the next sweep.
      const schedule = `  schedule:\n    - cron: '${new Date(Date.now() + 80_000).getUTCMinutes()} * * * *'\n`;
      const both = `  push:\n${schedule}`;
      const repo = await live.createRepo();
      const sha = await repo.push('main', {
        '.gitea/workflows/nightly.yml': workflow('Nightly', schedule, 'exit 1'),
        '.gitea/workflows/nameless.yaml': workflow('', schedule, 'exit 1'),
        '.gitea/workflows/ci.yml': workflow('CI', '  push:\n', 'exit 1'),
        '.gitea/workflows/good.yml': workflow('Good', both, 'test "$GITHUB_EVENT_NAME" = push'),
        '.gitea/workflows/bad.yml': workflow('Bad', both, 'test "$GITHUB_EVENT_NAME" != push'),
        '.gitea/workflows/tags.yml': workflow('Tags', `  push:\n    tags: ['v*']\n${schedule}`, 'exit 1'),
        '.gitea/workflows/reaper.yml': reaper,
      });
      const results = async (name) =>
        (await repo.history(sha)).filter(
          ({ context, description }) => context === `${name} / job (push)`.trim() && /^(Succ|Fail)/.test(description),
        );
      for (const [name, runs] of Object.entries({ Nightly: 1, '': 1, Tags: 1, Good: 2, Bad: 2 })) {
        await poll(`the scheduled run of "${name}"`, async () => (await results(name)).length === runs, 240);
      }
      const [nightlyFailure] = await results('Nightly');
      expect(nightlyFailure.status).toBe('failure');

      const sweepAfterAll = async () => {
        const after = (await repo.history(sha)).at(-1);
        const started = await poll('a new sweep', async () =>
          (await repo.history(sha)).find((row) => row.id > after.id && row.context === own && row.status === 'pending'),
        );
        return repo.waitFor(sha, own, { after: started });
      };
      expect((await sweepAfterAll()).status).toBe('success');
      const statuses = await repo.statuses(sha);
      expect(statuses['Nightly / job (push)']).toMatchObject({
        status: 'success',
        description: expect.stringMatching(/^Compensated by status-reaper/),
        target_url: nightlyFailure.target_url,
      });
      const stateOf = (name) => statuses[`${name} / job (push)`.trim()].status;
      expect(['', 'CI'].map(stateOf)).toEqual(['success', 'failure']);
      expect(['Good', 'Bad', 'Tags'].map(stateOf)).toEqual(
        profile.hasActionTasksApi ? ['success', 'failure', 'success'] : ['failure', 'success', 'failure'],
      );

      const others = async () => (await repo.history(sha)).filter(({ context }) => context !== own);
      const before = await others();
      const log = await repo.log(await sweepAfterAll());
      expect(JSON.parse(/status-reaper summary: (.*)/.exec(log)[1])).toMatchObject({
        compensated: 0,
        restored: 0,
        unproven: profile.hasActionTasksApi ? 0 : 2,
        unverified_shas: 0,
      });
      expect(await others()).toEqual(before);
    },
    600_000,
  );
});
