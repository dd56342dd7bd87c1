import type { LiveGitea } from '../live/gitea';
import type { ApiSample } from '../recordings';
import { routeFiles, routeQuestions, toSample } from './route-samples';

/** Needs a fresh server, since the questions name ids. */
export async function recordRoutes(live: LiveGitea): Promise<Record<string, ApiSample>> {
  await live.createTeam('acme', 'qa', ['outsider'], 'read');
  await live.createUser('stranger');
  const repo = await live.createRepo({ name: 'acme/routes' });
  const first = await repo.push('main', routeFiles.first);
  const second = await repo.push('main', routeFiles.second);
  const merged = await repo.openPull({ head: 'merged', files: routeFiles.merged });
  await merged.label('bug', 'peer');
  const { sha: merge = '' } = await merged.merge();
  const open = await repo.openPull({ head: 'open', files: routeFiles.open });
  await repo.api('POST', '/issues', { as: 'peer', body: { title: 'drift', body: 'x' } });

  const samples: Record<string, ApiSample> = {};
  for (const question of routeQuestions({ first, second, merged: merged.sha, merge, open: open.sha })) {
    const [method = '', path = ''] = question.request.split(' ');
    const as = question.as === 'nobody' ? null : question.as;
    samples[question.name] = toSample(
      question,
      await live.request(method, path, { as, body: question.body }),
      live.url,
    );
  }
  return samples;
}
