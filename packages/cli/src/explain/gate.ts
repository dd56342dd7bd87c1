import { UsageError } from '@molecule/gates-core/base';
import { defineGate } from '@molecule/gates-core/gate';
import { jobAddressOf, jobPageUrl, listLatestStatuses } from '@molecule/gates-core/gitea';
import { decideOnRows, explainCheck, type LinkOf } from './checks';
import { outcomeOf } from './outcome';
import { readPullState } from './pull-state';

export const gate = defineGate({
  name: 'explain',
  summary: "Tells why a pull request's status checks let it merge or do not, and what to do.",
  example: 'gates explain 123',
  reads: ['server', 'workflows', 'require'],
  argument: 'pull',
  inputs: {},
  async run({ subject }) {
    const pull = await subject.pull();
    if (!pull) throw new UsageError('Which pull request? Give its number: gates explain 123.');
    const repo = await subject.requireRepo();
    const [profile, protection, statuses] = await Promise.all([
      subject.profile(),
      subject.protection().then(async (known) => known ?? (await subject.serverBranch()).protection),
      listLatestStatuses(repo, pull.head.sha),
    ]);
    const { allowed, patterns } = decideOnRows(protection, statuses, profile);
    const state = await readPullState(subject, pull, statuses);
    const linkOf: LinkOf = (status) => {
      const address = jobAddressOf(status, repo);
      return address && jobPageUrl(repo, address);
    };
    const outcome = outcomeOf({
      pull,
      allowed,
      statuses,
      checks: patterns.map((result) => explainCheck(result, state, linkOf)),
    });
    return { ...outcome, caveats: state.caveats };
  },
});
