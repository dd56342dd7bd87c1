import { count, defineGate } from '@molecule/gates-core/gate';
import { listCommits } from '@molecule/gates-core/gitea';
import { StatusOrigins } from '@molecule/gates-core/scheduled';
import { sweepCommits } from './sweep';
import { tellNotNeeded, tellSweep } from './tell';

export const gate = defineGate({
  name: 'status-reaper',
  summary: 'Corrects the `(push)` statuses that scheduled runs overwrite on Gitea 1.25 and older, and on Forgejo.',
  example: 'gates status-reaper --server-url https://gitea.example.com --repo acme/app --dry-run',
  reads: ['server', 'branch', 'workflows'],
  inputs: { limit: count({ default: 30, about: "How many of the branch's last commits to check." }) },
  async run({ inputs: { limit }, subject, dryRun, progress }) {
    const repo = await subject.requireRepo();
    const [profile, branch] = await Promise.all([subject.profile(), subject.branch()]);
    const asked = { branch, dryRun, limit };
    if (!profile.scheduleRunsPostAsPush) return tellNotNeeded(asked, profile);

    // A push between two pages makes a commit come twice.
    const shas = [...new Set((await listCommits(repo, branch, { most: limit })).map(({ sha }) => sha))];
    const origins = new StatusOrigins(subject, repo, profile);
    return tellSweep(asked, await sweepCommits(shas, { repo, profile, origins, dryRun, progress }), profile);
  },
});
