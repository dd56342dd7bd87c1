import { once } from '@molecule/gates-core/base';
import { describeLive } from '../src/live/describe-live';
import { testIssueRoutes } from './issue-routes';

const external = { has_issues: true, external_tracker: { external_tracker_url: 'https://tracker.example.com' } };

describeLive('the routes for issues', {}, (live) => {
  const addStranger = once(() => live.createUser('stranger'));
  testIssueRoutes(async () => {
    await addStranger();
    const repo = await live.createRepo();
    return {
      url: live.url,
      fullName: repo.fullName,
      token: live.token('author'),
      setTracker: (tracker) => repo.api('PATCH', '', { body: tracker === 'none' ? { has_issues: false } : external }),
    };
  });
});
