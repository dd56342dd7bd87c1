import { counted, once, Problems } from '@molecule/gates-core/base';
import { count, defineGate, list } from '@molecule/gates-core/gate';
import { areIssuesOff, findRepository } from '@molecule/gates-core/gitea';
import { StatusOrigins } from '@molecule/gates-core/scheduled';
import { watchApprovals } from './approvals/watch-approvals';
import { IssueOpener } from './issue-opener';
import { Links } from './links';
import { readMergedPulls } from './merges/merged-pulls';
import { watchMerges } from './merges/watch-merges';
import { readHead } from './red/head';
import { watchHead } from './red/watch-head';
import { emptyPart, type Watch } from './watch';

export const gate = defineGate({
  name: 'branch-watchdog',
  summary:
    'Opens an issue when the branch is red, and when a pull request was merged without passing checks or without its approvals.',
  example: 'gates branch-watchdog --server-url https://gitea.example.com --repo acme/app --dry-run',
  reads: ['server', 'branch', 'workflows', 'require'],
  inputs: {
    'recent-commits': count({ default: 30, about: 'How many commits to search for the first red one.' }),
    'recent-pulls': count({
      default: 50,
      about: 'How many closed pull requests to search for merges, starting with the one that was updated last.',
    }),
    assignees: list({ words: true, placeholder: 'USER', about: 'A user to whom each new issue is assigned.' }),
    labels: list({ placeholder: 'LABEL', about: 'A label for each new issue. It must exist already.' }),
  },
  async run({ inputs, subject, dryRun }) {
    const repo = await subject.requireRepo();
    const [profile, branch, server] = await Promise.all([subject.profile(), subject.branch(), subject.serverBranch()]);
    const protection = (await subject.protection()) ?? server.protection;
    const mergedPulls = once(() => readMergedPulls(repo, branch, inputs['recent-pulls']));
    const opener = new IssueOpener(repo, inputs, dryRun);
    const settings = once(() => findRepository(repo));
    const watch: Watch = {
      ...{ mergedPulls, repo, profile, branch, dryRun, opener },
      links: async () => new Links(repo, await settings()),
      unlessIssuesOff: async (read) => (areIssuesOff(await settings()) ? 'off' : read()),
    };
    const origins = new StatusOrigins(subject, repo, profile);

    // Each part is worth having when another cannot look.
    const problems = new Problems();
    const head = await problems.unlessUnchecked(
      readHead(watch, server.tip, origins, inputs['recent-commits']).then((read) => watchHead(watch, read)),
    );
    const merges = await problems.unlessUnchecked(watchMerges(watch, protection));
    const approvals = await problems.unlessUnchecked(watchApprovals(watch, server.tip));
    const parts = [head, merges, approvals].map((part) => part ?? emptyPart);
    const checked = { statuses: 0, merges: 0, ...head?.checked, ...merges?.checked, ...approvals?.checked };
    return {
      findings: [...parts.flatMap(({ findings }) => findings), ...opener.findings],
      summary: `Checked ${counted(checked.statuses, 'status', 'statuses')} on the head of ${branch} and ${counted(checked.merges, 'merge')}`,
      checked,
      unverified: [...new Set([...problems.reasons, ...parts.flatMap(({ unverified }) => unverified)])],
      lines: [...new Set(parts.flatMap(({ lines }) => lines))],
      details: { branch, head: server.tip, ...head?.details, ...merges?.details, ...approvals?.details },
    };
  },
});
