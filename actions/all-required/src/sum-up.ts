import type { Status } from '@molecule/gates-core/gitea/statuses';
import type { Profile } from '@molecule/gates-core/profile';
import type { Finding } from '@molecule/gates-core/report/finding';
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
    const results = { needs, allowances, workflow, evidence };
    const isSilent = contextsOfRun(workflow, run, profile).length === 0;
    const silence = statuses ? (isSilent ? 'this run posts none' : undefined) : 'they were not read';
    const open = unconfirmedResults(results, silence, profile);
    return { ...open, findings: [...judgeResults(results), ...judgeWiring(summary, needs), ...open.findings] };
  });
  const alone = summaries.length === 0 ? judgeResults({ needs, allowances, evidence: new Map() }) : [];
  return {
    findings: distinct([...alone, ...verdicts.flatMap(({ findings }) => findings)]),
    unverified: [...new Set(verdicts.flatMap(({ unverified }) => unverified))],
    isAwaited: verdicts.some(({ isAwaited }) => isAwaited),
  };
}

function distinct(findings: readonly Finding[]): Finding[] {
  return [...new Map(findings.map((finding) => [`${finding.file} ${finding.message}`, finding])).values()];
}
