import { UsageError } from '@molecule/gates-core/base';
import { defineGate, text } from '@molecule/gates-core/gate';
import { jobAddressOf, jobPageUrl, listLatestStatuses } from '@molecule/gates-core/gitea';
import { decideOnRows, explainCheck, type LinkOf } from './checks';
import { subjectOfPull } from './find-pull';
import { readGateReports } from './gate-report';
import { readMergeState } from './merge-state';
import { outcomeOf } from './outcome';
import { readPullState } from './pull-state';

export const gate = defineGate({
  name: 'explain',
  summary: 'Tells why a pull request can or cannot merge, and what to do.',
  example: 'gates explain 123',
  reads: ['server', 'workflows', 'runner-label', 'require'],
  argument: 'which',
  inputs: {
    which: text({
      about: "The pull request's number or URL. Default: the open one of the current branch.",
      placeholder: 'PULL',
    }),
  },
  async run({ inputs, subject: given, clock }) {
    const subject = await subjectOfPull(inputs.which, given);
    const repo = await subject.requireRepo();
    const pull = await subject.pull();
    if (!pull) throw new UsageError('Which pull request? Give its number: gates explain 123.');
    const [profile, protection, statuses] = await Promise.all([
      subject.profile(),
      subject.protection().then(async (known) => known ?? (await subject.serverBranch()).protection),
      listLatestStatuses(repo, pull.head.sha),
    ]);
    const { allowed, patterns } = decideOnRows(protection, statuses, profile);
    const [state, merge] = await Promise.all([
      readPullState(subject, pull, statuses, patterns),
      readMergeState(subject, pull, clock),
    ]);
    const reports = await readGateReports(state, subject, clock);
    const linkOf: LinkOf = (status) => {
      const address = jobAddressOf(status, repo);
      return address && jobPageUrl(repo, address);
    };
    const checks = patterns.map((result) => explainCheck(result, state, linkOf));
    const { caveats = [], ...release } = subject.account();
    return {
      ...release,
      ...outcomeOf({ merge, allowed, statuses, checks, reports }),
      caveats: [...caveats, ...state.caveats],
    };
  },
});
