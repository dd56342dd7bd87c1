import { forgejoSpans, giteaSpans, type Evidence, type Facts, type Span } from './fact';
import { runnerFacts } from './facts/runner';
import { forgejoForkedAt } from './releases';
import { forgejoRunnerForkedAt } from './runner-profile';
import { serverFacts } from './server-facts';

/** The releases of one product in which a fact holds, and those for which no source tells. */
export interface Extent {
  readonly holds: readonly Span[];
  readonly unknown?: Span;
}

export interface DescribedFact {
  readonly name: string;
  readonly about: string;
  readonly evidence: Evidence;
  readonly gitea: Extent;
  readonly forgejo: Extent;
}

/** The facts as the manual lists them. */
export function describedFacts(of: 'server' | 'runner'): DescribedFact[] {
  const facts: Facts = of === 'server' ? serverFacts : runnerFacts;
  const forkedAt = of === 'server' ? forgejoForkedAt : forgejoRunnerForkedAt;
  return Object.entries(facts).map(([name, fact]) => ({
    name,
    about: fact.about,
    evidence: fact.evidence,
    gitea: { holds: giteaSpans(fact), unknown: fact.unknown?.gitea },
    forgejo: { holds: forgejoSpans(fact, forkedAt), unknown: fact.unknown?.forgejo },
  }));
}
