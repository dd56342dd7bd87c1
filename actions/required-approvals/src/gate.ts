import { approvalPolicyOf, assessApprovals, type ApprovalPolicy } from '@molecule/gates-core/approvals';
import { configPath, defaultApprovalsContext, oncePerKey } from '@molecule/gates-core/base';
import { loadConfig, type Config } from '@molecule/gates-core/config';
import { defineGate, flag, text } from '@molecule/gates-core/gate';
import { getBranch, TeamReader } from '@molecule/gates-core/gitea';
import type { ApprovalJudgement } from '@molecule/gates-core/model';
import { checkTeams, judgePulls, NoRules, statusPoster, type PullJudge } from '@molecule/gates-core/own-status';
import { apiSnapshots } from '@molecule/gates-core/sources';
import { Subject } from '@molecule/gates-core/subject';
import type { ConfigFile } from '@molecule/gates-core/yaml-config';
import { usersKey } from './findings';
import { teller } from './outcome';
import { statusOf } from './status';

const inputs = {
  'status-context': text({
    about: "The context under which the verdict is posted. It must not be the job's own.",
    default: defaultApprovalsContext,
  }),
  all: flag({ about: 'Judge every open pull request, as a scheduled run does.', only: 'terminal' }),
  'check-teams': flag({ about: 'Only check that each team of the rules exists and can be read.', only: 'terminal' }),
};

export const gate = defineGate({
  name: 'required-approvals',
  summary: 'Blocks a pull request until the teams and people that its paths and labels require have approved it.',
  example: 'gates required-approvals --repo acme/app --pull 42 --dry-run',
  reads: ['server', 'pull'],
  inputs,
  async run(run) {
    const { inputs, subject } = run;
    if (inputs['check-teams']) {
      const { namedTeams } = requireRules(await subject.config(), 'here');
      return checkTeams(subject, namedTeams, usersKey);
    }
    return judgePulls(run, { all: inputs.all, prepare: () => prepare(subject, inputs['status-context']), teller });
  },
});

async function prepare(subject: Subject, context: string): Promise<PullJudge<ApprovalJudgement>> {
  const poster = await statusPoster(subject, context);
  const { repo } = poster;
  const teams = new TeamReader(repo, () => subject.profile());
  const snapshotAt = apiSnapshots(repo);
  // From the tip of the target branch, so that a pull request cannot loosen the rules that it is judged by.
  const policyOf = oncePerKey(async (branch: string) =>
    requireRules(await loadConfig(snapshotAt((await getBranch(repo, branch)).tip)), `on the target branch ${branch}`),
  );
  return {
    ...poster,
    topic: 'the approvals',
    assess: async (pull) => assessApprovals({ repo, teams }, pull, (await policyOf(pull.base.ref)).rules),
    statusOf,
  };
}

function requireRules(config: ConfigFile<Config>, where: string): ApprovalPolicy {
  const policy = approvalPolicyOf(config);
  if (policy.rules.length > 0) return policy;
  throw new NoRules(`There are no rules ${where}. Add them under "required-approvals" in ${configPath}.`);
}
