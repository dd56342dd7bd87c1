import { oncePerObject, oncePerValue } from '../../base/once';
import { complete, type Known } from '../../model/expressions/scope';
import { pullEvents, type PullEventName } from '../../model/pulls/pull-events';
import { stateAt, type Scenario } from '../../model/pulls/scenario';
import type { Trigger, Workflow } from '../../model/workflows/workflow';
import type { BranchFacts } from './branch-facts';
import { conditionsOf, conditionsReading, literalsIn } from './condition-texts';
import { lastEventFor } from './ordinary-pull';

type Target = Pick<BranchFacts, 'branch' | 'profile' | 'repository'>;
type Fields = Readonly<Record<string, Known | undefined>>;

/** Someone whom no workflow names. */
const usualAuthor = 'some-contributor';

const absent = (names: string): Fields => Object.fromEntries(names.split(' ').map((name) => [name, null]));

/** These belong to other events, or to GitHub alone. */
const otherPayloads = absent(
  'client_payload comment deployment inputs issue label merge_group release schedule workflow_run',
);

/** What the `github` context is known to hold in the last run of a trigger. The rest is run-time data. */
export function githubAt(trigger: Trigger, scenario: Scenario, target: Target, workflow?: Workflow): Fields {
  const { headBranch, author = usualAuthor, fromFork } = scenario;
  const last = lastEventFor(trigger, scenario, target.profile);
  const repository = target.repository ?? (workflow && standInRepository(workflow));
  const owner = target.repository?.split('/')[0];
  const { isDraft, labels } = stateAt(scenario, last);
  const { branch } = target;
  return githubOn({
    event: trigger.event,
    last,
    headBranch,
    author,
    fromFork,
    isDraft,
    labels,
    branch,
    repository,
    owner,
  });
}

/** All that the context depends on. Most runs of a repository have the same. */
interface Occasion {
  readonly event: string;
  readonly last: PullEventName;
  readonly headBranch: string;
  readonly author: string;
  readonly fromFork?: boolean;
  readonly isDraft: boolean;
  readonly labels: readonly string[];
  readonly branch: string;
  readonly repository?: string;
  readonly owner?: string;
}

const githubOn = oncePerValue((occasion: Occasion): Fields => {
  const { event, last, headBranch, author, fromFork, isDraft, labels, branch, repository, owner } = occasion;
  const user = { login: author, username: author, type: null };
  const common = { event_name: event, actor: author, repository, repository_owner: owner };
  const payload = { ...otherPayloads, sender: user, repository: { full_name: repository } };
  if (event === 'push') {
    const ref = `refs/heads/${headBranch}`;
    const refs = { ref, ref_name: headBranch, ref_type: 'branch', base_ref: '', head_ref: '' };
    return { ...common, ...refs, event: { ...payload, ref, action: null, pull_request: null } };
  }

  const headRepository = fromFork
    ? { full_name: `${author}/fork`, fork: true, owner: user }
    : { full_name: repository, fork: false, owner: { login: owner } };
  const pull = {
    ...absent('author_association auto_merge'),
    merged: false,
    state: 'open',
    draft: isDraft,
    title: isDraft ? 'WIP: example' : undefined,
    labels: labels.map((name) => ({ name })),
    user,
    base: { ref: branch, repo: { full_name: repository } },
    head: { repo: headRepository },
  };
  const [ref, name] = event === 'pull_request_target' ? [`refs/heads/${branch}`, branch] : ['refs/pull/1/head', '1'];
  const ofPull = {
    action: pullEvents[last].action,
    pull_request: pull,
    changes: last === 'labeled' ? absent('base body title') : null,
  };
  return {
    ...common,
    ref,
    ref_name: name,
    base_ref: branch,
    event: { ...payload, ...absent('commits head_commit ref review'), ...ofPull },
  };
});

/** A run for a fork's pull request gets no secret but its own token. */
export function secretsAt({ event }: Trigger, { fromFork }: Scenario): Known | undefined {
  return fromFork && event === 'pull_request' ? complete({ GITEA_TOKEN: 'token', GITHUB_TOKEN: 'token' }) : undefined;
}

/** Where the name is not known, any name tells a fork from the repository, unless the workflow also spells one out. */
const standInRepository = oncePerObject(({ jobs }: Workflow): string | undefined => {
  if (!conditionsOf(jobs).some((text) => text.includes('full_name'))) return undefined;
  const literals = conditionsReading(/\.(repository|full_name)$/, jobs).flatMap(literalsIn);
  return literals.some((literal) => /^(?!refs\/)[\w.-]*\/[\w.-]*$/.test(literal)) ? undefined : 'owner/repository';
});
