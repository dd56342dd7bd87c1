import { listed, quoted } from '@molecule/gates-core/base';
import { resultOf } from '@molecule/gates-core/gitea';
import {
  filterKeys,
  headTypes,
  isPathFilter,
  isPostedAs,
  judgeTrigger,
  predictChange,
  skipStringIn,
  type Filter,
  type PostedContext,
  type TriggerVerdict,
} from '@molecule/gates-core/model';
import type { Cause } from './cause';
import { afterNewTarget, byJobToken } from './no-event';
import type { PullState } from './pull-state';

type CauseFinder = (posted: PostedContext, state: PullState) => Omit<Cause, 'outlook'> | undefined;

/** Why a job that this pull request has, and that could meet a pattern, has posted nothing. */
export function whySilent(posted: PostedContext, state: PullState): Cause {
  const about = { context: posted.context, job: posted.job.key };
  for (const findCause of [
    switchedOff,
    disabled,
    notPushed,
    filtered,
    skipString,
    otherActions,
    crash,
    otherName,
    callEnded,
    notStarted,
  ]) {
    const found = findCause(posted, state);
    if (found) return { outlook: 'never', ...about, ...found };
  }
  if (posted.job.deferred) {
    const why = `the job ${quoted(posted.job.key)} gets its name from the jobs that it needs, and posts only once they have ended`;
    const fix = 'if they have ended, it was skipped or got another name: require a summary job that needs it instead';
    return { outlook: 'expected', why, fix, ...about, ...posted.place };
  }
  if (posted.caller) {
    const why = `it is posted once the job ${quoted(posted.caller.key)} starts`;
    return { outlook: 'expected', why, ...about, ...posted.caller.place };
  }
  return {
    outlook: 'expected',
    why: `the job ${quoted(posted.job.key)} runs for this pull request`,
    explanation:
      `${state.profile.product} posts a pending status within moments of the event. It starts no run for a new target branch, ` +
      "an edited title or a push with a job's token.",
    fix: 'if it does not appear, check that Actions and this workflow are switched on, and push a commit',
    ...about,
    ...posted.place,
  };
}

const switchedOff: CauseFinder = (_, { actionsOff }) => {
  const fix = 'enable Actions under Settings, Repository, then push a commit';
  return actionsOff ? { why: 'Actions is switched off in this repository', fix } : undefined;
};

/** No event has started the job's workflow. A status of another of its jobs shows that one has. */
const notStarted: CauseFinder = (posted, state) => {
  const ofRun = state.posters.filter(({ trigger }) => trigger === posted.trigger);
  const hasStarted = state.statuses.some(({ context }) => ofRun.some((other) => isPostedAs(other, context)));
  return hasStarted ? undefined : (byJobToken(posted, state) ?? afterNewTarget(posted, state));
};

const disabled: CauseFinder = ({ workflow }, state) => {
  if (!state.disabled.includes(workflow.id)) return undefined;
  const fix = "enable it on the repository's Actions page, then push a commit";
  return { why: `${workflow.file} is disabled`, fix, ...workflow.place };
};

const notPushed: CauseFinder = ({ trigger }, { facts }) => {
  if (trigger.event !== 'push' || facts.push) return undefined;
  return {
    why: 'it is posted for a push to this repository, and this pull request comes from a fork',
    fix: 'push the branch to this repository, or run the job on `pull_request` and require that context',
    ...trigger.place,
  };
};

function verdictOn({ trigger }: PostedContext, action: string, { facts, profile }: PullState): TriggerVerdict {
  const event = trigger.event === 'push' && facts.push ? { kind: 'push' as const, ...facts.push } : undefined;
  return judgeTrigger(trigger, event ?? { kind: 'pull', action, ...facts }, profile);
}

const filtered: CauseFinder = (posted, state) => {
  const verdicts = headTypes.map((action) => verdictOn(posted, action, state));
  const [filter] = verdicts.flatMap((verdict) => (verdict.outcome === 'filtered' ? verdict.blame : []));
  if (!filter) return undefined;
  const { profile } = state;
  const explanation = profile.filteredWorkflowsPostSkipped
    ? `${profile.title} posts "skipped" in its place only if it was required at the time, so push again to get that status.`
    : `${profile.title} posts nothing for a filtered workflow.`;
  return { ...blame(filter, posted.trigger.event === 'push', state), explanation, ...filter.place };
};

function blame(filter: Filter, isPush: boolean, { facts, profile }: PullState): Pick<Cause, 'why' | 'fix'> {
  const key = `\`${filter.key}\``;
  if (!filterKeys[isPush ? 'push' : 'pull'].includes(filter.key)) {
    return {
      why: `${profile.product} has no filter ${key} here, so the trigger never fires`,
      fix: 'correct or remove that key',
    };
  }
  if (isPathFilter(filter)) {
    const files = (isPush ? facts.push?.changedFiles : facts.changedFiles) ?? [];
    const change = isPush ? 'the head commit' : 'this pull request';
    return {
      why: `the filter ${key} excludes ${change}, which changes ${listed(files) || 'no file'}`,
      fix: 'remove the filter, in this pull request if you like, and skip the steps inside the job',
    };
  }
  const branch = isPush ? `a push to ${facts.headBranch}` : `a pull request into ${facts.targetBranch}`;
  const fix = isPush ? "require the job's (pull_request) context, or widen the filter" : 'widen or remove the filter';
  return { why: `the filter ${key} excludes ${branch}`, fix };
}

const skipString: CauseFinder = ({ trigger }, { facts }) => {
  const inMessage = skipStringIn(facts.message);
  const inTitle = trigger.event === 'push' ? undefined : skipStringIn(facts.title);
  if (inTitle) {
    const fix = 'take it out of the title, then push a commit without it';
    return { why: `the title contains ${inTitle}`, fix, ...trigger.place };
  }
  const fix = 'push a commit without it; an empty commit is enough';
  return inMessage ? { why: `the head commit's message contains ${inMessage}`, fix, ...trigger.place } : undefined;
};

const otherActions: CauseFinder = (posted, state) => {
  const { trigger } = posted;
  const lacking = headTypes.filter((action) => verdictOn(posted, action, state).outcome !== 'runs');
  if (lacking.length === 0) return undefined;
  const types = trigger.filters.find(({ key }) => key === 'types');
  if (trigger.event.startsWith('pull_request_review') || !types) {
    const fix = 'submit a review of this commit, or run the job on `pull_request` and require that context';
    return { why: `it is posted only for ${trigger.event}`, fix, ...trigger.place };
  }
  const why = `\`types\` leaves out ${listed(lacking)}, and no listed event has happened to this commit`;
  return { why, fix: `add ${listed(lacking)} to \`types\`, and push`, ...types.place };
};

const crash: CauseFinder = ({ trigger }, { facts, profile }) => {
  if (predictChange(facts, 'opened', profile).some((predicted) => predicted.trigger === trigger)) return undefined;
  const file = [...facts.head.ignored, ...facts.target.ignored].find(({ crashesEvent }) => crashesEvent);
  return (
    file && {
      why: `${profile.product} starts no run while it crashes on ${file.file}: ${file.reason}`,
      fix: file.fix,
      ...file.place,
    }
  );
};

/** The name was undecided, and the job has posted under one that the pattern does not match. */
const otherName: CauseFinder = (posted, { statuses }) => {
  const named = posted.certain && statuses.find(({ context }) => isPostedAs(posted, context));
  const fix = 'give the job a fixed name, and require that';
  return named && { why: `${posted.undecided}, and the job posted ${quoted(named.context)}`, fix, ...posted.place };
};

const callEnded: CauseFinder = ({ caller, trigger }, { posters, statuses }) => {
  const ofCaller = posters.filter((posted) => posted.job === caller && posted.trigger === trigger);
  const rows = statuses.filter(({ context }) => ofCaller.some((posted) => isPostedAs(posted, context)));
  if (!caller || rows.length === 0 || rows.some((row) => resultOf(row) === 'pending')) return undefined;
  const why = `the job ${quoted(caller.key)} ended without calling its workflow`;
  return { why, fix: "fix what kept it from running, or require the calling job's context", ...caller.place };
};
