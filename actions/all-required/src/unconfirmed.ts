import { listed, quoted, type Finding } from '@molecule/gates-core/base';
import type { Profile } from '@molecule/gates-core/profile';
import { doubtAbout } from './job-results';
import type { Results } from './judge-results';

export interface Unconfirmed {
  readonly findings: readonly Finding[];
  readonly unverified: readonly string[];
  /** A later status may still decide it. */
  readonly isAwaited: boolean;
}

/** The successes in `needs` that no status confirms. `silence` says why the run has no statuses to read at all. */
export function unconfirmedResults(results: Results, silence: string | undefined, profile: Profile): Unconfirmed {
  const { needs, allowances, workflow, evidence } = results;
  const findings: Finding[] = [];
  const unverified: string[] = [];
  let isAwaited = false;
  for (const job of workflow?.jobs ?? []) {
    if (needs.get(job.key) !== 'success' || allowances['allow-failed'].includes(job.key)) continue;
    const { pending = [], absent = [] } = evidence.get(job.key) ?? {};
    const doubt = doubtAbout(job, profile);
    const warn = (why: string): void => {
      const message = `the success of ${quoted(job.key)} was not checked against its statuses: ${why}`;
      const explanation = doubt && `${doubt}.`;
      findings.push({
        rule: 'result-unconfirmed',
        severity: 'warning',
        message,
        explanation,
        job: job.key,
        ...job.place,
      });
    };
    const lacking = `the commit has no status ${listed(absent.map(quoted))}`;
    isAwaited ||= pending.length > 0 || (absent.length > 0 && doubt !== undefined);

    if (pending.length > 0) {
      const still = `the commit still shows ${listed(pending.map(quoted))} as pending`;
      unverified.push(`\`needs\` gives ${quoted(job.key)} as a success, but ${still}. Run this job again.`);
    } else if (absent.length > 0 && doubt) unverified.push(`${doubt}, and ${lacking}. Run the workflow again.`);
    else if (absent.length > 0) warn(lacking);
    else if (silence && doubt) warn(silence);
  }
  return { findings, unverified, isAwaited };
}
