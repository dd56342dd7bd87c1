import { CouldNotCheck, UsageError } from '@molecule/gates-core/base';
import { getRepository, type Pull, type Repo, type RuledBranch } from '@molecule/gates-core/gitea';
import { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';
import { changesOf, isSameProtection, planProtection, type Plan } from './plan';
import { findOutdatedPulls, lostAfterMerge, readPull, type OutdatedPull } from './read-pull';
import { readRule } from './read-rule';
import { writeRule } from './write-rule';

export interface Options {
  readonly prune: boolean;
  readonly dryRun: boolean;
}

/** What became of one rule. */
export interface Result {
  readonly branch: string;
  /** Absent offline, and where the token is not told. */
  readonly rule?: string;
  readonly plan: Plan;
  readonly state: 'unchanged' | 'planned' | 'applied' | 'failed';
  /** Why the plan could not be applied. */
  readonly failure?: string;
  /** Where the plan rests on the folder and the given patterns, and not on the server. */
  readonly offline?: { readonly knowsPatterns: boolean };
  readonly pull?: {
    readonly number: number;
    readonly outdated: readonly OutdatedPull[];
    readonly lostAfterMerge: readonly string[];
  };
  /** The config has a list of its own for offline runs, and it is not the planned one. */
  readonly configDiffers: boolean;
}

export async function protectBranch(subject: Subject, options: Options): Promise<Result> {
  const repo = await subject.repo();
  return repo && subject.settings.require.length === 0 ? onServer(subject, repo, options) : fromFiles(subject, options);
}

async function fromFiles(subject: Subject, { prune }: Options): Promise<Result> {
  const facts = await readBranch(subject);
  const plan = planProtection({ branches: [facts], protection: facts.protection, prune });
  return { ...(await resultOf(subject, plan)), offline: { knowsPatterns: facts.protection !== undefined } };
}

/** The workflows are those on the server: a job that exists only in the folder would never report. */
async function onServer(subject: Subject, repo: Repo, { prune, dryRun }: Options): Promise<Result> {
  const [branch, pull] = await Promise.all([subject.branch(), subject.pull(), subject.profile()]);
  if (pull) refuseUnfitPull(pull, branch);
  const [rule, repository] = await Promise.all([readRule(repo, branch), getRepository(repo)]);
  if (!repository.has_actions) {
    throw new CouldNotCheck(
      `Actions is switched off in ${repo.fullName}, so no job posts anything. Enable it in the repository's settings first.`,
    );
  }
  const at = ({ name, tip }: RuledBranch): Subject =>
    new Subject(
      { ...subject.settings, repo: repo.fullName, branch: name, head: tip, base: undefined, pull: undefined },
      repo.gitea,
    );
  const target = at(rule.branches[0]);
  const [around, others] = await Promise.all([
    pull && readPull(target, pull),
    Promise.all(rule.branches.slice(1).map((other) => readBranch(at(other)))),
  ]);
  const branches = [around?.running ?? (await readBranch(target)), ...others];
  const plan = planProtection({ branches, protection: rule.protection, prune, pull: around });

  const result: Result = {
    ...(await resultOf(target, plan)),
    rule: rule.name,
    pull: around && {
      number: around.number,
      lostAfterMerge: lostAfterMerge(around, plan.after.patterns),
      outdated: await findOutdatedPulls(target, rule, around, changesOf(plan).added),
    },
  };
  if (dryRun || result.state === 'unchanged') return result;
  try {
    await writeRule(rule, plan.after);
    return { ...result, state: 'applied' };
  } catch (error) {
    if (!(error instanceof CouldNotCheck)) throw error;
    return { ...result, state: 'failed', failure: error.message };
  }
}

async function resultOf(subject: Subject, plan: Plan): Promise<Result> {
  const { required } = (await subject.config()).value;
  const sorted = (patterns: readonly string[]): string => JSON.stringify(patterns.toSorted());
  return {
    branch: await subject.branch(),
    plan,
    state: isSameProtection(plan.before, plan.after) ? 'unchanged' : 'planned',
    configDiffers: required !== undefined && sorted(required) !== sorted(plan.after.patterns),
  };
}

function refuseUnfitPull({ number, state, base }: Pull, branch: string): void {
  if (state !== 'open')
    throw new UsageError(`#${number} is not open. Leave out --pull to work from \`${base.ref}\` as it is.`);
  if (base.ref !== branch)
    throw new UsageError(`#${number} goes into \`${base.ref}\`, not \`${branch}\`. Leave out --branch.`);
}
