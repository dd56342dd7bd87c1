import { formatVersion, Problems, type Finding, type Outcome } from '@molecule/gates-core/base';
import { count, defineGate, flag, list, text } from '@molecule/gates-core/gate';
import { listTags } from '@molecule/gates-core/gitea';
import { selectPaths } from '@molecule/gates-core/model';
import { awaitGreen, warnOfChecks } from './commit-checks';
import { misplacedMajorTags, placeMajorTags } from './major-tag';
import { makeRelease } from './make-release';
import { planRelease, type Plan } from './plan-release';
import { findReleasedCommit } from './released-commit';
import { stemsOf } from './tag-stem';
import { TagWriter } from './write-tag';

export const gate = defineGate({
  name: 'release-tag',
  summary: "Tags the next version after a merge, by the pull request's label.",
  example: 'gates release-tag --prefix app/ --paths app --major-tag --dry-run',
  reads: ['server', 'branch', 'head'],
  inputs: {
    prefix: text({ about: 'What the tags begin with: `app/` gives `app/v1.4.0`.', placeholder: 'PREFIX' }),
    paths: list({
      about:
        'A file, folder or glob whose change needs a new version. Start an entry with `!` to leave it out. Default: every commit gets a version.',
      placeholder: 'PATH',
    }),
    'major-tag': flag({
      about: 'Keep the major tag, such as `app/v1`, at the newest version.',
      aliases: ['move-major'],
    }),
    'require-green': flag({ about: "Wait for the commit's checks, and make no tag if one of them fails." }),
    wait: count({
      about: 'How many seconds `require-green` waits for the checks.',
      default: 1800,
      min: 0,
      max: 86_400,
    }),
  },
  outputs: {
    version: "The commit's version, such as `1.4.0`. Empty if it has none.",
    tag: 'Its tag, such as `app/v1.4.0`.',
    created: '`true` if this run made the tag.',
  },
  async run({ inputs, subject, job, dryRun, clock }) {
    const stems = stemsOf(inputs.prefix ?? '');
    const selection = inputs.paths.length > 0 ? selectPaths(inputs.paths) : undefined;
    const head = await findReleasedCommit(subject);
    if (typeof head === 'string') return outcomeOf({ isNew: false, reason: head }, dryRun);

    const repo = await subject.requireRepo();
    const tags = await listTags(repo);
    const line = { stems, selection };
    const writer = new TagWriter(repo);
    let plan = await planRelease(subject, head, tags, line);
    let checks: Finding[] = [];
    if (plan.isNew && inputs['require-green']) {
      checks = await awaitGreen({ repo, commit: head.sha, job }, dryRun ? 0 : inputs.wait, clock);
      if (checks.some(({ severity }) => severity === 'error')) {
        return outcomeOf({ isNew: false, reason: "the commit's checks did not pass", findings: checks }, dryRun);
      }
      // Another run may have made a version in the meantime.
      if (!dryRun) plan = await planRelease(subject, head, await listTags(repo), line);
    } else if (plan.isNew) {
      checks = await warnOfChecks({ repo, commit: head.sha, job });
    }
    if (!dryRun) plan = await makeRelease(plan, { subject, head, line, writer });
    else if (plan.tag && plan.isNew) await writer.requireNoDraft(plan.tag.name);
    const outcome = outcomeOf({ ...plan, findings: [...(plan.findings ?? []), ...checks] }, dryRun);
    if (!inputs['major-tag']) return outcome;

    // On every run, so that a move that was cut short is finished.
    const problems = new Problems();
    const moved = dryRun
      ? misplacedMajorTags([...tags, ...(plan.tag ? [plan.tag] : [])], stems, plan.major)
      : await problems.unlessUnchecked(placeMajorTags(repo, writer, stems, plan.major));
    const lines = moved?.map(
      ({ name, commit }) => `${dryRun ? 'Would move' : 'Moved'} ${name} to ${commit.slice(0, 10)}.`,
    );
    return { ...outcome, lines, unverified: problems.reasons };
  },
});

function outcomeOf({ tag, isNew, reason, findings = [] }: Plan, dryRun: boolean): Outcome {
  const done = tag && isNew && `${dryRun ? 'Would tag' : 'Tagged'} ${tag.commit.slice(0, 10)} as ${tag.name}`;
  const details = { version: tag && formatVersion(tag.version), tag: tag?.name, created: isNew && !dryRun };
  return {
    findings,
    checked: {},
    summary: `${done || 'No new tag'}: ${reason}`,
    details,
    outputs: { version: details.version ?? '', tag: details.tag ?? '', created: String(details.created) },
  };
}
