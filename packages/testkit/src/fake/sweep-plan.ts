// Which request meets which fault.
import { uniqueBy } from '@molecule/gates-core/base';
import { FAULTS, requestLine, type Fault } from './faults';
import type { Strike, Trial } from './sweep-trial';

type Target = Omit<Strike, 'fault' | 'always'>;

export interface Plan {
  /** Each gets a run of its own. */
  lasting: Strike[];
  /** They should change nothing, and so can share one run. */
  harmless: Strike[];
}

/** The client tries a read again after these. */
export const PASSING: readonly Fault[] = ['429', '500', 'html-502', 'html-200', 'reset', 'stall', 'lost-answer'];
const DEALT = FAULTS.filter((fault) => fault !== '404' && fault !== 'foreign-link');

function targetsIn({ requests, writes }: Trial, only = /./): Target[] {
  const lines = requests.map(requestLine);
  const targets = requests.map((request, index) => {
    const line = requestLine(request);
    const skip = lines.slice(0, index).filter((earlier) => earlier === line).length;
    return { line, skip, isWrite: writes.includes(request) };
  });
  // Requests that run side by side come in no fixed order, and each sweep must be the same.
  return targets.filter(({ line }) => only.test(line)).sort((a, b) => a.line.localeCompare(b.line, 'en'));
}

/** Each kind of fault at each request. */
export function fullPlan(clean: Trial, only?: RegExp): Plan {
  const lasting = targetsIn(clean, only).flatMap((target) =>
    FAULTS.map((fault) => ({ ...target, fault, always: true })),
  );
  return { lasting, harmless: [] };
}

/**
 * Each route meets 404, which is most easily taken for an answer, and each write also loses its answer. The other
 * kinds are dealt out among the routes, so that the scene meets them all.
 */
export function quickPlan(clean: Trial, only?: RegExp): Plan {
  const all = targetsIn(clean, only);
  const routes = uniqueBy(all, ({ line, skip }) => `${line.replace(/\b[0-9a-f]{40}\b|\?.*/g, '')} ${skip}`);
  const lasting = routes.flatMap((target, at) => {
    const dealt = DEALT.filter((_, index) => index % routes.length === at);
    const faults = new Set<Fault>(['404', ...dealt, ...(target.isWrite ? (['lost-answer'] as const) : [])]);
    return [...faults].map((fault) => ({ ...target, fault, always: true }));
  });
  const reads = all.filter(({ skip, isWrite }) => skip === 0 && !isWrite);
  // A stall would only make the run wait.
  const kinds: Fault[] = ['foreign-link', ...PASSING.filter((fault) => fault !== 'stall')];
  const harmless = reads.map((target, at) => ({ ...target, fault: kinds[at % kinds.length] ?? '500', always: false }));
  return { lasting, harmless };
}
