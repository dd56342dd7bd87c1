import { alreadyAmong, analyse, audit, whatWasChecked, type Analysis } from '@molecule/gates-core/audit';
import { groupBy, listed, quoted, type Finding, type Outcome } from '@molecule/gates-core/base';
import { getRepository } from '@molecule/gates-core/gitea';
import type { PostedContext } from '@molecule/gates-core/model';
import { resolveProfile } from '@molecule/gates-core/profile';
import type { Subject } from '@molecule/gates-core/subject';
import { readBranch } from '@molecule/gates-core/workflows';
import { picture } from './picture';
import { permissionsLost } from './upgrade-permissions';

/** What a server upgrade changes here. Only the faults that it brings are errors. */
export async function auditUpgrade(subject: Subject, version: string): Promise<Outcome> {
  const { profile, note } = resolveProfile(version, await subject.runnerChoice());
  const before = analyse(await readBranch(subject));
  const after = analyse(await readBranch(subject, { profile }));
  const old = audit(before).findings;
  const { findings: current, requirements } = audit(after);
  const [wereThere, remain] = [alreadyAmong(current, old), alreadyAmong(old, current)];
  const brought = current.filter((finding) => !wereThere.has(finding)).map((finding) => withHistory(finding, old));
  const fixed = old.filter(
    (finding) =>
      finding.kind && !remain.has(finding) && !brought.some((other) => other.kind && sameSubject(finding, other)),
  );

  const findings = [
    ...brought,
    ...fileChanges(before, after),
    ...(await narrowedTokens(subject, before, after)),
    ...contextChanges(before, after),
    ...fixed.map(({ kind, message, file, line }): Finding => ({
      rule: 'upgrade-mends',
      severity: 'note',
      message: `the upgrade fixes this ${kind}: ${message}`,
      file,
      line,
    })),
    ...(note ? [{ rule: 'unknown-gitea-version', severity: 'note', message: note } as const] : []),
  ];
  const unchanged = current.filter((finding) => finding.severity === 'error' && wereThere.has(finding)).length;
  const { summary, checked } = whatWasChecked(after);
  return {
    findings,
    requirements,
    caveats: before.caveats,
    checked,
    summary: `${summary} before and after an upgrade to ${version}`,
    lines: [
      ...(unchanged > 0
        ? [`Errors that exist both before and after the upgrade: ${unchanged}. "gates audit" shows them.`]
        : []),
      ...(profile.evidence === 'read' && !profile.isGuess
        ? [`${profile.title} was not tested on a real server. What we know of its changes comes from its source code.`]
        : []),
    ],
    details: { from: before.profile.version, to: version, evidence: profile.evidence, unchangedErrors: unchanged },
    markdown: picture(after, current),
  };
}

async function narrowedTokens(subject: Subject, before: Analysis, after: Analysis): Promise<Finding[]> {
  const ifPrivate = permissionsLost(before, after, false);
  const repo = ifPrivate.length > 0 ? await subject.repo() : undefined;
  return repo && !(await getRepository(repo)).private ? permissionsLost(before, after, true) : ifPrivate;
}

function sameSubject(a: Finding, b: Finding): boolean {
  return (['pattern', 'context'] as const).some((field) => a[field] !== undefined && a[field] === b[field]);
}

function withHistory(finding: Finding, old: readonly Finding[]): Finding {
  const earlier =
    finding.kind && old.find((other) => other.kind && other.kind !== finding.kind && sameSubject(finding, other));
  if (!earlier) return finding;
  return {
    ...finding,
    explanation:
      `${finding.explanation ?? ''} The upgrade turns today's ${earlier.kind} into this ${finding.kind}.`.trim(),
  };
}

/** A dropped workflow is already among the new findings, as `workflow-ignored`. */
function fileChanges(before: Analysis, after: Analysis): Finding[] {
  return before.workflows.ignored
    .filter(({ file }) => after.live.some((workflow) => workflow.file === file))
    .map(({ file, place, reason }) => ({
      rule: 'upgrade-revives-workflow',
      severity: 'warning',
      message: `${file} starts to run on ${after.profile.title}`,
      explanation: `${before.profile.title} ignores it: ${reason}.`,
      fix: 'make sure that it should run, or delete it',
      ...place,
    }));
}

function contextChanges(before: Analysis, after: Analysis): Finding[] {
  const keyOf = ({ workflow, job, caller }: PostedContext): string =>
    JSON.stringify([workflow.file, (caller ?? job).key]);
  const current = groupBy(after.contexts, keyOf);
  const missingFrom = (posters: readonly PostedContext[], others: readonly PostedContext[]): string[] => {
    const kept = new Set(others.map(({ context }) => context));
    return [...new Set(posters.map(({ context }) => context))].filter((context) => !kept.has(context));
  };
  return [...groupBy(before.contexts, keyOf)].flatMap(([key, old]): Finding[] => {
    const now = current.get(key) ?? [];
    const [lost, gained] = [missingFrom(old, now), missingFrom(now, old)];
    const [{ job, place, workflow }] = old;
    if (lost.length + gained.length === 0 || !after.live.some(({ file }) => file === workflow.file)) return [];
    const [from, to] = [lost, gained].map((contexts) => listed(contexts.map(quoted)));
    const message = !to
      ? `${from} will no longer be posted`
      : !from
        ? `${to} will be posted too`
        : `${from} will be renamed to ${to}`;
    return [
      {
        rule: 'upgrade-changes-context',
        severity: 'note',
        message,
        ...place,
        job: job.key,
        context: gained[0] ?? lost[0],
      },
    ];
  });
}
