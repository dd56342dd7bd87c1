import type { LiveGitea } from '../live/gitea';
import { poll } from '../live/poll';
import type { ApiSample } from '../recordings';
import { proposalFiles, proposalQuestions } from './proposal-samples';
import { toSample } from './route-samples';

export async function recordProposals(live: LiveGitea): Promise<Record<string, ApiSample>> {
  const repo = await live.createRepo({ name: 'acme/proposals', files: proposalFiles });
  await poll('the first push to be handled', async () => !(await repo.api<{ empty: boolean }>('GET', '')).empty);

  const samples: Record<string, ApiSample> = {};
  for (const question of proposalQuestions()) {
    const [method = '', path = ''] = question.request.split(' ');
    samples[question.name] = toSample(question, await live.request(method, path, question), live.url);
  }
  return samples;
}
