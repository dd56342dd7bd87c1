import type { PostedContext } from '@molecule/gates-core/model';
import type { Flip } from './flips/flip';
import type { Run } from './runs/run-reader';

/** The runs of the flipped job on the change's own head, where the mask is gone. */
export interface HeadEvidence {
  readonly runs: readonly Run[];
  /** What those runs can post, by event and leg. */
  readonly expected: readonly PostedContext[];
  /** The job cannot finish before this gate does: it is the gate's own, or needs it. */
  readonly followsGate: boolean;
}

export interface PastEvidence {
  readonly runs: readonly Run[];
  /** Merged pull requests were needed, and the token may not list them. */
  readonly pullsRefused?: boolean;
}

export interface Evidence {
  readonly flip: Flip;
  readonly head: HeadEvidence;
  readonly past: PastEvidence;
}

export type Proof =
  | { readonly kind: 'proven' }
  | { readonly kind: 'no-runs' }
  | { readonly kind: 'failing' | 'unread' | 'failing-on-head'; readonly runs: readonly Run[] }
  | { readonly kind: 'legs-missing'; readonly legs: readonly string[] };

export function isConclusive({ outcome }: Run): boolean {
  return outcome !== 'idle' && outcome !== 'pending';
}

function isFailing({ outcome }: Run): boolean {
  return outcome === 'red' || outcome === 'masked';
}

function isClean({ outcome }: Run): boolean {
  return outcome === 'clean';
}

export function isProvenOnHead(head: HeadEvidence): boolean {
  return passesOnHead(head, isClean);
}

export function isUnderWay({ runs, followsGate }: HeadEvidence): boolean {
  return !followsGate && !runs.some(isFailing) && runs.some(({ outcome }) => outcome === 'pending');
}

export function weigh({ flip, head, past }: Evidence): Proof {
  if (isProvenOnHead(head)) return { kind: 'proven' };
  const fromPast = weighPast(flip, past.runs.filter(isConclusive));
  // A green run without the mask counts more than older failures, even if its log is hidden. Otherwise no fix could pass.
  if (fromPast.kind !== 'proven' && passesOnHead(head, isConclusive)) {
    return { kind: 'unread', runs: head.runs.filter((run) => isConclusive(run) && !isClean(run)) };
  }
  const failingOnHead = head.runs.filter(isFailing);
  return fromPast.kind === 'failing' || failingOnHead.length === 0
    ? fromPast
    : { kind: 'failing-on-head', runs: failingOnHead };
}

/** No run on the head fails, and for one event every leg has passed. */
function passesOnHead({ runs, expected }: HeadEvidence, passed: (run: Run) => boolean): boolean {
  if (runs.some(isFailing)) return false;
  const done = new Set(runs.filter(passed).flatMap(({ posters }) => posters));
  const unfinished = new Set(expected.filter((posted) => !done.has(posted)).map(({ trigger }) => trigger));
  return expected.some(({ trigger }) => !unfinished.has(trigger));
}

function weighPast({ before, after }: Flip, runs: readonly Run[]): Proof {
  if (runs.length === 0) return { kind: 'no-runs' };
  if (runs.some(isFailing)) return { kind: 'failing', runs: runs.filter(isFailing) };
  if (!runs.every(isClean)) return { kind: 'unread', runs: runs.filter((run) => !isClean(run)) };
  const seen = new Set(runs.flatMap(({ posters }) => posters.map(({ leg }) => leg?.label)));
  const kept = new Set(after.job.legs.map(({ label }) => label));
  const legs = before.job.legs
    .map(({ label }) => label)
    .filter((label) => label && kept.has(label) && !seen.has(label));
  return legs.length > 0 && !before.job.uses ? { kind: 'legs-missing', legs } : { kind: 'proven' };
}
