import { groupBy } from '../../base/group-by';
import { once, oncePerKey } from '../../base/once';
import type { PostedContext } from '../../model/workflows/contexts';
import type { Concurrency } from '../../model/workflows/workflow';
import { patternsMatching, type Analysis } from '../analysis/analysis';
import { fixedStartOfGroup, membersOf, type Member } from '../analysis/concurrency-groups';
import { defineRule, lineOf, toldOnce, type Found } from '../analysis/define-rule';
import type { Requirement } from '../analysis/requirements';
import { laterMembers } from '../analysis/review-groups';
import type { Run } from '../analysis/runs';
import { wedge } from '../analysis/witnesses';
import { separateGroup } from '../remedies/concurrency-remedies';

const makeUnique =
  'make the group unique, as in "${{ github.workflow }}-${{ github.event_name }}-${{ github.head_ref || github.ref }}"';

export const concurrencyShared = defineRule({
  id: 'concurrency-shared',
  about: 'Another run can cancel a required job, because they share a `concurrency` group.',
  severity: 'error',
  check: (analysis) => {
    if (!analysis.profile.honoursConcurrency && !analysis.profile.groupsCancelOrQueue) return [];
    const mayMatter = nearRequiredGroups(analysis);
    const members = membersOf(analysis, 1, mayMatter);
    const own = groupBy(members, ({ group }) => group);
    const foreign = once(() => new Set(membersOf(analysis, 2, mayMatter).map(({ group }) => group)));

    const found = members.flatMap((member): Found[] => {
      const victims = requiredVictimsOf(member, analysis);
      const [poster] = victims;
      if (!poster) return [];
      const patterns = patternsMatching(victims, analysis);
      const rival = own.get(member.group)?.find((other) => competes(member, other));
      const acrossPulls = foreign().has(member.group);
      if (!rival && !acrossPulls) return [];
      const fix =
        !acrossPulls && rival?.run === member.run
          ? 'give each job, and each leg of a matrix, a group of its own'
          : makeUnique;
      const common = { fix, ...member.concurrency.place, job: poster.job.key, context: poster.context };
      if (!member.decided) {
        return [
          {
            ...common,
            severity: 'note',
            message: 'whether other runs share this concurrency group depends on run-time data',
            doubt: { kind: 'run-time-group', place: member.concurrency.place, patterns },
          },
        ];
      }
      if (!member.wholeRun && member.posters.every(({ job }) => member.run.fates().get(job)?.result === 'skipped')) {
        const message = `\`${poster.job.key}\` enters this shared concurrency group before it is skipped`;
        return [
          {
            ...common,
            severity: 'warning',
            message,
            explanation: explain(poster.context, analysis),
            fix: 'move the job to a workflow that pull requests do not start',
          },
        ];
      }
      const triggers = [member.run.trigger, ...(rival ? [rival.run.trigger] : [])];
      return [
        {
          ...common,
          severity: 'error',
          message: acrossPulls
            ? 'all pull requests share this concurrency group'
            : `${nameOf(rival)} of the same pull request shares this concurrency group`,
          explanation: explain(poster.context, analysis),
          propose: () => member.posters.slice(0, 1).flatMap((own) => separateGroup(member.concurrency, own)),
          pattern: analysis.requirementsOf(poster)[0]?.pattern,
          affects: patterns,
          related:
            rival && rival.concurrency !== member.concurrency
              ? [{ ...rival.concurrency.place, label: 'the same group' }]
              : undefined,
          ...wedge(
            analysis,
            acrossPulls
              ? 'turns red when another one is opened while it waits'
              : 'can turn red when its own runs cancel each other',
            {
              triggers,
              secondPull: acrossPulls || undefined,
            },
          ),
        },
      ];
    });
    const byCertainty = [...found.filter(({ kind }) => kind), ...cancelledByReviews(members, analysis), ...found];
    return toldOnce([...new Set(byCertainty)], lineOf);
  },
});

/** Only a group that a run with a required job enters can do harm, and its fixed start rules out most others. */
function nearRequiredGroups(analysis: Analysis): (concurrency: Concurrency, run: Run) => boolean {
  const hasRequired = oncePerKey((run: Run) =>
    run.posters.some((poster) => analysis.requirementsOf(poster).length > 0),
  );
  const groups = once(() => membersOf(analysis, 1, (_, run) => hasRequired(run)).map(({ group }) => group));
  return (concurrency, run) =>
    hasRequired(run) || groups().some((group) => group.startsWith(fixedStartOfGroup(concurrency)));
}

/** The required contexts that fail if the member is cancelled: its own, or those of summary jobs after it. */
function requiredVictimsOf({ posters, run, wholeRun }: Member, analysis: Analysis): PostedContext[] {
  const isRequired = (poster: PostedContext): boolean => analysis.requirementsOf(poster).length > 0;
  const own = posters.filter(isRequired);
  if (own.length > 0 || wholeRun) return own;
  const fates = run.fatesAfter({ jobs: posters.map(({ job }) => job) });
  return run.posters.filter((poster) => isRequired(poster) && fates.get(poster.job)?.result === 'failure');
}

/** Jobs of one run compete only if neither waits for the other. */
function competes(member: Member, other: Member): boolean {
  if (other.run !== member.run) return true;
  const [[own], [rival]] = [member.posters, other.posters];
  if (other === member || member.wholeRun || other.wholeRun || !own || !rival) return false;
  return !member.run.graph.before(own.job).has(rival.job) && !member.run.graph.after(own.job).has(rival.job);
}

function nameOf(rival: Member | undefined): string {
  const [poster] = rival?.posters ?? [];
  return rival?.wholeRun
    ? `the ${rival.run.trigger.event} run of ${poster?.workflow.id}`
    : `the job "${poster?.context}"`;
}

function explain(context: string, { profile }: Analysis): string {
  if (profile.groupsCancelOrQueue) {
    return `On ${profile.title} a push cancels the other runs of its group, unless \`cancel-in-progress\` is false. The required "${context}" then fails.`;
  }
  return `On ${profile.title} a run or job that enters a group cancels the one that is waiting there, and the required "${context}" then fails.`;
}

/** A review or a comment is a particular event, so what it cancels is a warning. */
function cancelledByReviews(members: readonly Member[], analysis: Analysis): Found[] {
  if (analysis.profile.groupsCancelOrQueue) return [];
  return laterMembers(analysis).flatMap(({ trigger, concurrency, group, isSharedByAllPulls, posters }): Found[] => {
    const cancelled = members
      .filter((member) => member.decided && member.group === group)
      .flatMap((member) => requiredVictimsOf(member, analysis));
    const victims = [...cancelled, ...(isSharedByAllPulls ? posters : [])];
    const meets = ({ matcher }: Requirement, { context }: PostedContext): boolean => matcher.matches(context);
    const affected = analysis.requirements.filter((requirement) =>
      victims.some((poster) => meets(requirement, poster)),
    );
    const victim = victims.find((poster) => affected.some((requirement) => meets(requirement, poster)));
    if (!victim) return [];
    const [event, happens] = trigger.event === 'issue_comment' ? ['comment', 'commented on'] : ['review', 'reviewed'];
    const isOwn = cancelled.length > 0;
    return [
      {
        severity: 'warning',
        message: isOwn
          ? `a run for a ${event} shares this concurrency group with the required jobs`
          : 'the reviews of all pull requests share this concurrency group',
        explanation: explain(victim.context, analysis),
        fix: makeUnique,
        propose: () => {
          const member = members.find((each) => each.group === group && requiredVictimsOf(each, analysis).length > 0);
          const [own] = member?.posters ?? posters;
          return own ? separateGroup(member?.concurrency ?? concurrency, own) : [];
        },
        ...concurrency.place,
        job: victim.job.key,
        context: victim.context,
        affects: affected.map(({ pattern }) => pattern),
        ...wedge(
          analysis,
          isOwn
            ? `turns red when it is ${happens} while its jobs wait`
            : "turns red when another one is reviewed while its own review's run waits",
          { triggers: isOwn ? [victim.trigger] : [], secondPull: !isOwn || undefined },
        ),
      },
    ];
  });
}
