import { once, oncePerKey } from '@molecule/gates-core/base';
import { listPullPaths, listTimeline, unlessRefusedTwice } from '@molecule/gates-core/gitea';
import { isPathFilter, isPullTrigger, skipStringIn, type WorkflowSet } from '@molecule/gates-core/model';
import type { Profile } from '@molecule/gates-core/profile';
import { Subject } from '@molecule/gates-core/subject';
import { workflowsOf } from '@molecule/gates-core/workflows';
import { compare, differs, type Circumstances, type Difference } from './compare';
import type { PastPull } from './past-pull';

/** Path filters are left unchecked for a larger change. */
const mostFiles = 200;

type Life = Pick<Circumstances, 'isPlain' | 'wasEdited' | 'disabled'> & Pick<Comparison, 'lacksTimeline'>;

export interface Comparison extends Difference {
  readonly workflows: WorkflowSet;
  /** The timeline was needed and refused, so a context that is missing may not show. */
  readonly lacksTimeline?: boolean;
}

/** Compares the statuses of one head with the prediction of any release. */
export class HeadCheck {
  private readonly changedFiles = once(async () =>
    listPullPaths(await this.subject.requireRepo(), this.past.pull.number, mostFiles),
  );

  private readonly life = once(async (): Promise<Life> => {
    const repo = await this.subject.requireRepo();
    const [timeline, { ids: disabled }] = await Promise.all([
      unlessRefusedTwice([403], () => listTimeline(repo, this.past.pull.number, () => true)),
      workflowsOf(this.subject).disabled(),
    ]);
    if (!timeline) return { isPlain: false, wasEdited: true, disabled, lacksTimeline: true };
    const wasEdited = timeline.some(
      ({ type, old_title: title }) =>
        type === 'change_target_branch' || (type === 'change_title' && skipStringIn(title)),
    );
    const pushes = timeline.filter(({ type }) => type === 'pull_push').length;
    return { isPlain: !wasEdited && pushes <= 1 && !this.sharesHead, wasEdited, disabled };
  });

  constructor(
    readonly past: PastPull,
    /** Another pull request has the same head, and so adds its statuses. */
    private readonly sharesHead: boolean,
    private readonly subject: Subject,
  ) {}

  /** Most heads agree in the first comparison. The timeline and the target's workflows are read only for the others. */
  readonly against = oncePerKey(async (profile: Profile): Promise<Comparison> => {
    const { pull, head: sha, headMessage: message, statuses } = this.past;
    const [repo, head] = await Promise.all([this.subject.requireRepo(), this.workflowsAt(sha, profile)]);
    const filtersPaths = head.workflows.some(({ triggers }) =>
      triggers.some((trigger) => isPullTrigger(trigger) && trigger.filters.some(isPathFilter)),
    );
    const changedFiles = filtersPaths ? await this.changedFiles() : undefined;
    const known = { head, changedFiles, message, title: pull.title, targetBranch: pull.base.ref };
    const plainest = { ...known, targets: [head], disabled: [], isPlain: true, wasEdited: false };
    const atFirstSight = compare(statuses, plainest, repo, profile);
    if (!differs(atFirstSight)) return { ...atFirstSight, workflows: head };

    const ends = [pull.merge_base, pull.merge_commit_sha || pull.base.sha].filter(Boolean);
    const [life, targets] = await Promise.all([
      this.life(),
      Promise.all(ends.map((commit) => this.workflowsAt(commit, profile))),
    ]);
    const difference = compare(statuses, { ...known, ...life, targets }, repo, profile);
    return { ...difference, workflows: head, lacksTimeline: life.lacksTimeline };
  });

  private async workflowsAt(commit: string, profile: Profile): Promise<WorkflowSet> {
    return workflowsOf(this.subject).at(await this.subject.revisions.commits.open(commit), { profile });
  }
}
