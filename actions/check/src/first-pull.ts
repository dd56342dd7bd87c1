import { ourStepsIn } from '@molecule/gates-core/audit';
import type { Finding } from '@molecule/gates-core/base';
import type { Workflow, WorkflowSet } from '@molecule/gates-core/model';
import type { Subject } from '@molecule/gates-core/subject';
import { readSides } from '@molecule/gates-core/workflows';

const isNotRequired = ({ rule, severity }: Finding): boolean =>
  rule === 'directive-not-required' && severity === 'error';

/**
 * `gates protect` requires this job only once a pull request posts it. So the pull request that brings the job in runs
 * before that, and must not fail for it.
 */
export async function excuseFirstPull(findings: readonly Finding[], subject: Subject): Promise<readonly Finding[]> {
  if (!findings.some(isNotRequired)) return findings;
  const { before, after } = await readSides(subject, await subject.revisions.change());
  if (checkJobsIn(before).length > 0) return findings;
  const jobs = checkJobsIn(after);
  const number = (await subject.pull())?.number;
  const command = `\`gates protect --pull ${number ?? 'N'}\``;
  const fix = number ? `run ${command}` : `open the pull request, and run ${command} with its number`;
  return findings.map((finding) =>
    isNotRequired(finding) && jobs.some(({ file, key }) => file === finding.file && key === finding.job)
      ? { ...finding, severity: 'warning', fix, remedies: undefined }
      : finding,
  );
}

function checkJobsIn({ workflows }: WorkflowSet): { file: string; key: string }[] {
  const runsCheck = (workflow: Workflow): boolean =>
    ourStepsIn([workflow], homesIn(workflow)).some(({ action }) => action === 'check');
  return workflows.flatMap((workflow) =>
    workflow.jobs
      .filter((job) => runsCheck({ ...workflow, jobs: [job] }))
      .map(({ key }) => ({ file: workflow.file, key })),
  );
}

/** The actions can be published under any organisation. A job that `gates init` wrote has this one step. */
function homesIn({ jobs }: Workflow): string[] {
  return jobs.flatMap(({ key, steps }) =>
    key === 'check' && steps.length === 1 ? (/^(.*\/)check@/.exec(steps[0]?.uses ?? '')?.[1] ?? []) : [],
  );
}
