import { LiveGitea, type LiveOptions } from '../live/gitea';
import { queueContext, SharedQueue, untilNoJobIsLeft } from '../live/shared-queue';
import type { ApiSample } from '../recordings';
import { rerunQuestions } from './rerun-samples';
import { toSample, type Question } from './route-samples';

/** Starts a server of its own, since the questions need a runner and name runs by their ids. */
export async function recordReruns(options: LiveOptions): Promise<Record<string, ApiSample>> {
  const live = new LiveGitea(options);
  const queue = new SharedQueue();
  const samples: Record<string, ApiSample> = {};
  const askAll = async (questions: readonly Question[]): Promise<void> => {
    for (const question of questions) {
      const [method = '', path = ''] = question.request.split(' ');
      samples[question.name] = toSample(question, await live.request(method, path, { as: question.as }), live.url);
    }
  };
  try {
    await live.start();
    await live.createTeam('shop', 'devs', ['author', 'peer']);
    await live.createUser('stranger');
    const repo = await live.createRepo({ name: 'shop/queue', private: false, files: queue.files });
    const { first, last } = await queue.fill(repo);
    await askAll(rerunQuestions.whileBusy);

    queue.release();
    await last.waitFor(queueContext);
    const request = `GET /repos/shop/queue/commits/${first.sha}/statuses?sort=leastindex`;
    await askAll([{ name: 'last status of the run that held the group', request, as: 'peer' }]);
    await repo.api('PUT', '/actions/workflows/ci.yml/disable');
    await askAll(rerunQuestions.whileDisabled);
    await repo.api('PUT', '/actions/workflows/ci.yml/enable');

    for (const questions of rerunQuestions.atRest) {
      queue.hold();
      await askAll(questions);
      queue.release();
      await untilNoJobIsLeft(repo);
    }
    return samples;
  } finally {
    queue.release();
    await live.stop();
  }
}

/** Whether the server has the routes, going by its own description of its API. */
export async function hasRerunRoutes(live: LiveGitea): Promise<boolean> {
  return (await (await fetch(`${live.url}/swagger.v1.json`)).text()).includes('/rerun-failed-jobs');
}
