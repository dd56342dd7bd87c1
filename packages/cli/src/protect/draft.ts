import type { BranchFacts } from '@molecule/gates-core/audit';
import { uniqueBy, type Place } from '@molecule/gates-core/base';
import type { Protection } from '@molecule/gates-core/protection';
import { Trial } from './trial';

/** A pattern to add or to remove, and the reason in words. */
export interface Step {
  readonly pattern: string;
  readonly why: string;
  readonly place?: Place;
  /** A directive asks for it. */
  readonly isDemanded?: boolean;
}

/** A step that was not taken. */
export interface Declined extends Step {
  readonly action: 'add' | 'remove';
  readonly obstacle: string;
}

/** Gives a reason not to take a step, beyond what the audit of the branches shows. */
export type Veto = (action: Declined['action'], pattern: string) => string | undefined;

/** The list of one rule while it is worked out. It takes only steps that do no harm on any of the rule's branches. */
export class Draft {
  patterns: readonly string[];
  /** Why each pattern was added or removed. */
  readonly reasons = new Map<string, string>();
  readonly declined = new Map<string, Declined>();
  /** An empty list with the checks on means that every status must pass. */
  private readonly requiresEverything: boolean;
  private readonly known = new Map<string, Trial[]>();

  constructor(
    private readonly branches: readonly BranchFacts[],
    private readonly start: Protection,
    private readonly veto?: Veto,
  ) {
    this.patterns = start.patterns;
    this.requiresEverything = start.checksEnabled && start.patterns.length === 0;
  }

  /** Each branch under a list. The checks count as switched on once there is a pattern. */
  trials(patterns: readonly string[] = this.patterns): Trial[] {
    const key = JSON.stringify(patterns);
    const protection = patterns.length > 0 ? { protected: true, checksEnabled: true, patterns } : this.start;
    const trials = this.known.get(key) ?? this.branches.map((facts) => new Trial(facts, protection));
    this.known.set(key, trials);
    return trials;
  }

  /** One audit judges all the steps together. They are tried one by one only if a wedge names none of them. */
  add(wanted: readonly Step[]): void {
    const steps = uniqueBy(wanted, ({ pattern }) => pattern).filter(({ pattern }) => !this.requires(pattern));
    const [first] = steps;
    if (!first) return;
    const next = [
      ...(this.requires('*') && this.patterns.length === 0 ? ['*'] : this.patterns),
      ...steps.map(({ pattern }) => pattern),
    ];
    const fit = steps.filter((step) => !this.decline('add', step, this.obstacleToAdding(step.pattern, next)));
    if (fit.length < steps.length) return this.add(fit);

    const wedge = this.compare(next, (after, before) => after.beyond(before, 'wedge')[0]?.message);
    if (wedge && steps.length > 1) return steps.forEach((step) => this.add([step]));
    if (!this.decline('add', first, wedge)) this.take(next, steps);
  }

  remove(unwanted: readonly Step[]): void {
    const steps = unwanted.filter(({ pattern }) => this.patterns.includes(pattern));
    const fit = steps.filter((step) => !this.decline('remove', step, this.veto?.('remove', step.pattern)));
    const [first] = fit;
    if (!first) return;
    const next = this.patterns.filter((listed) => !fit.some(({ pattern }) => pattern === listed));
    const obstacle = this.obstacleToRemoving(next);
    if (obstacle && fit.length > 1) return fit.forEach((step) => this.remove([step]));
    if (!this.decline('remove', first, obstacle)) this.take(next, fit);
  }

  requires(pattern: string): boolean {
    return this.patterns.includes(pattern) || (this.requiresEverything && pattern === '*');
  }

  /** Notes that a step was not taken, if there is an obstacle, and tells whether there is one. */
  private decline(action: Declined['action'], step: Step, obstacle: string | undefined): boolean {
    if (obstacle === undefined) return false;
    if (!this.declined.get(step.pattern)?.isDemanded) this.declined.set(step.pattern, { ...step, action, obstacle });
    return true;
  }

  private take(patterns: readonly string[], steps: readonly Step[]): void {
    this.patterns = patterns;
    if (this.requiresEverything) this.reasons.set('*', 'the empty list meant that every check must pass');
    for (const { pattern, why } of steps) {
      this.reasons.set(pattern, why);
      this.declined.delete(pattern);
    }
  }

  private obstacleToAdding(pattern: string, next: readonly string[]): string | undefined {
    const profile = this.branches[0]?.profile;
    if (this.requiresEverything && profile?.judgesFirstMatchOnly) {
      return `the empty list makes every check count, and on ${profile.title} no list of patterns does that`;
    }
    return (
      this.veto?.('add', pattern) ??
      this.compare(next, (trial) => {
        const { status, reason } = trial.statusOf(pattern) ?? {};
        if (!trial.posts(pattern)) return 'no job is known to post it for a pull request';
        return status === 'wedge' ? `it would block good pull requests: ${reason}` : undefined;
      })
    );
  }

  private obstacleToRemoving(next: readonly string[]): string | undefined {
    if (next.length === 0) return 'the list would be empty';
    if (this.requiresEverything && !next.includes('*')) return 'the empty list meant that every check must pass';
    return this.compare(next, (after, before) => {
      const [job] = after.unguardedSince(before);
      if (job) return `the job \`${job.key}\` could then fail without stopping a merge`;
      return [...after.beyond(before, 'hole'), ...after.beyond(before, 'wedge')][0]?.message;
    });
  }

  /** The first objection on any branch to the step from the present list to the next. */
  private compare(
    next: readonly string[],
    object: (after: Trial, before: Trial) => string | undefined,
  ): string | undefined {
    const present = this.trials();
    for (const [index, after] of this.trials(next).entries()) {
      const objection = object(after, present[index] ?? after);
      if (objection) return this.branches.length > 1 ? `on \`${after.analysis.branch}\`, ${objection}` : objection;
    }
    return undefined;
  }
}
