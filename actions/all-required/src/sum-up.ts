import { uniqueBy } from '@molecule/gates-core/base';
import type { Status } from '@molecule/gates-core/gitea';
import type { Profile } from '@molecule/gates-core/profile';
import { contextsOfRun, gatherEvidence } from './job-results';
import { judgeResults, type Allowances } from './judge-results';
import { judgeWiring } from './judge-wiring';
import type { Needs } from './needs';
import type { SummaryJob } from './summary-job';
import type { ThisRun } from './this-run';
import { unconfirmedResults, type Unconfirmed } from './unconfirmed';

export interface Scene {
  readonly needs: Needs;
  readonly allowances: Allowances;
  readonly summaries: readonly SummaryJob[];
  readonly run: ThisRun;
  readonly profile: Profile;
}

/** The verdict on a run's jobs. `statuses` is absent where they could not be read. */
export function sumUp(scene: Scene, statuses: readonly Status[] | undefined): Unconfirmed {
  const { needs, allowances, summaries, run, profile } = scene;
  const verdicts = summaries.map((summary): Unconfirmed => {
    const { workflow } = summary;
    const evidence = statuses ? gatherEvidence(workflow, run, statuses, profile) : new Map<string, never>();
    const results = { needs: withSkippedNeeds(needs, summary, profile), allowances, workflow, evidence };
    const isSilent = contextsOfRun(workflow, run, profile).length === 0;
    const silence = statuses ? (isSilent ? 'this run posts none' : undefined) : 'they were not read';
    const open = unconfirmedResults(results, silence, profile);
    return {
      ...open,
      findings: [...judgeResults(results), ...judgeWiring(summary, results.needs, allowances), ...open.findings],
    };
  });
  const alone = summaries.length === 0 ? judgeResults({ needs, allowances, evidence: new Map() }) : [];
  return {
    findings: uniqueBy(
      [...alone, ...verdicts.flatMap(({ findings }) => findings)],
      ({ file, message }) => `${file} ${message}`,
    ),
    unverified: [...new Set(verdicts.flatMap(({ unverified }) => unverified))],
    isAwaited: verdicts.some(({ isAwaited }) => isAwaited),
  };
}

/** An old server leaves a job that it skipped itself out of `needs`. Only a job that needs others is skipped that way. */
function withSkippedNeeds(needs: Needs, { workflow, job }: SummaryJob, profile: Profile): Needs {
  if (!profile.needSkippedByServerIsMissing) return needs;
  const skipped = workflow.jobs.filter(
    ({ key, needs: own }) => own.length > 0 && !needs.has(key) && job.needs.some((need) => need.key === key),
  );
  return new Map([...needs, ...skipped.map(({ key }) => [key, 'skipped'] as const)]);
}
