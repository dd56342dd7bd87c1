import { LiveGitea, type LiveOptions } from '../live/gitea';
import type { ApiSample } from '../recordings';
import { obstacleQuestions, waitingWorkflow } from './obstacle-samples';
import { toSample } from './route-samples';

/** Starts a server of its own, since only these questions need a runner. */
export async function recordObstacles(options: LiveOptions): Promise<Record<string, ApiSample>> {
  const live = new LiveGitea(options);
  try {
    await live.start();
    await stage(live);
    const samples: Record<string, ApiSample> = {};
    for (const question of obstacleQuestions()) {
      const as = question.as === 'nobody' ? null : question.as;
      const answer = await live.request('GET', question.request.replace('GET ', ''), { as });
      samples[question.name] = toSample(question, answer, live.url);
    }
    return samples;
  } finally {
    await live.stop();
  }
}

async function stage(live: LiveGitea): Promise<void> {
  await live.createTeam('shop', 'devs', ['author', 'peer']);
  await live.createUser('stranger');
  await live.createRepo({ name: 'shop/hidden' });
  const repo = await live.createRepo({ name: 'shop/app', private: false, files: waitingWorkflow });
  const noActions = await live.createRepo({ name: 'shop/no-actions', private: false, files: waitingWorkflow });
  await noActions.api('PATCH', '', { body: { has_actions: false } });
  await repo.protect('main', ['CI / test (pull_request)']);
  await repo.push('other', {});
  await repo.push('topic', { 'a.txt': 'a\n' }, { as: 'author' });
  await repo.api('POST', '/pulls', { as: 'author', body: { head: 'topic', base: 'other', title: 'WIP: topic' } });
  await repo.api('PATCH', '/pulls/1', { body: { base: 'main' } });
  await repo.api('POST', '/issues', { body: { title: 'First' } });
  await repo.api('POST', '/issues/1/dependencies', { body: { owner: 'shop', repo: 'app', index: 2 } });
  await repo.api('POST', '/pulls/1/reviews', { as: 'peer', body: { event: 'REQUEST_CHANGES', body: 'No.' } });
}
