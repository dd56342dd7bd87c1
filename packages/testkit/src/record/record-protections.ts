import type { LiveGitea } from '../live/gitea';
import type { ApiSample } from '../recordings';
import { protectionQuestions, ruleBranches } from './protection-samples';
import { toSample } from './route-samples';

export async function recordProtections(live: LiveGitea): Promise<Record<string, ApiSample>> {
  const repo = await live.createRepo({ name: 'acme/rules' });
  for (const branch of ruleBranches) await repo.push(branch, { 'README.md': `${branch}\n` });

  const samples: Record<string, ApiSample> = {};
  for (const question of protectionQuestions()) {
    const [method = '', path = ''] = question.request.split(' ');
    samples[question.name] = toSample(question, await live.request(method, path, question), live.url);
  }
  return samples;
}
