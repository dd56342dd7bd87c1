import {
  analyse,
  isRequired,
  isSummary,
  isUnmet,
  judgeAll,
  requirementStatuses,
  type Analysis,
  type BranchFacts,
  type Requirement,
  type Run,
} from '@molecule/gates-core/audit';
import { CouldNotCheck, keyOf, once, type Finding, type RequirementStatus } from '@molecule/gates-core/base';
import { patternOf, type Job } from '@molecule/gates-core/model';
import type { Protection } from '@molecule/gates-core/protection';

/** One branch as it would be under a list of patterns. It is audited in memory, when that is first asked for. */
export class Trial {
  readonly analysis: Analysis;

  constructor(facts: BranchFacts, protection: Protection) {
    this.analysis = analyse({ ...facts, protection });
  }

  /** Before waivers: a wedge that someone has waived still blocks pull requests. */
  private readonly findings = once((): readonly Finding[] => {
    const findings = judgeAll(this.analysis);
    const crash = findings.find(({ doubt }) => doubt?.kind === 'rule-failed');
    if (crash) throw new CouldNotCheck(`The plan could not be checked, so nothing was changed: ${crash.message}`);
    return findings;
  });

  private readonly statuses = once(
    () => new Map(requirementStatuses(this.analysis, this.findings()).map((status) => [status.pattern, status])),
  );

  private readonly escaping = once(() => new Set(this.analysis.escapes().flatMap(({ failure }) => failure.jobs)));

  statusOf(pattern: string): RequirementStatus | undefined {
    return this.statuses().get(pattern);
  }

  /** The wedges or the holes that the same branch does not have under another list. */
  beyond(earlier: Trial, kind: 'wedge' | 'hole'): Finding[] {
    const ofKind = (trial: Trial): Finding[] => trial.findings().filter((finding) => finding.kind === kind);
    const known = new Set(ofKind(earlier).map(keyOf));
    return ofKind(this).filter((finding) => !known.has(keyOf(finding)));
  }

  /** Whether an ordinary pull request gets a context that this pattern of the list matches. */
  posts(pattern: string): boolean {
    const requirement = this.requirementOf(pattern);
    return (
      !!requirement &&
      this.analysis.runningPostersOf(requirement).some((poster) => !poster.undecided || patternOf(poster) === pattern)
    );
  }

  /**
   * Whether nothing can post this pattern of the list. One that another system may post is not dead. Nor is one whose
   * workflow is only switched off or broken, because removing it would hide that fault.
   */
  isDead(pattern: string): boolean {
    const requirement = this.requirementOf(pattern);
    if (!requirement) return !this.analysis.external?.includes(pattern);
    return isUnmet(requirement) && requirement.dormant.length === 0 && this.statusOf(pattern)?.status === 'wedge';
  }

  /** Whether a required summary job is certain to turn red when this job fails. */
  isBehindSummary(job: Job): boolean {
    const isGate = (later: Job): boolean => isSummary(later) && isRequired(later, this.analysis);
    return this.runsOf(job).some(({ graph }) => [...graph.after(job)].some(isGate)) && !this.escaping().has(job);
  }

  /** The jobs that another list requires, and whose failure would stop no merge under this one. */
  unguardedSince(earlier: Trial): Job[] {
    const jobs = new Set(this.analysis.contexts.map(({ job }) => job));
    return [...jobs].filter(
      (job) =>
        job.directive?.kind !== 'exempt' &&
        isRequired(job, earlier.analysis) &&
        !isRequired(job, this.analysis) &&
        this.analysis.escapeOf({ jobs: [job] }, this.runsOf(job)),
    );
  }

  private requirementOf(pattern: string): Requirement | undefined {
    return this.analysis.requirements.find((requirement) => requirement.pattern === pattern);
  }

  private runsOf(job: Job): Run[] {
    return this.analysis.runs().filter(({ graph }) => graph.workflow.jobs.includes(job));
  }
}
