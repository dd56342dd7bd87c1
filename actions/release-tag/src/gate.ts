import { formatVersion, Problems, type Outcome, type Tag } from '@molecule/gates-core/base';
import { defineGate, flag, list, text } from '@molecule/gates-core/gate';
import { createTag, listTags, type Commit } from '@molecule/gates-core/gitea';
import { selectPaths } from '@molecule/gates-core/model';
import type { Subject } from '@molecule/gates-core/subject';
import { misplacedMajorTag, placeMajorTag } from './major-tag';
import { planRelease, type Line, type Plan } from './plan-release';
import { findReleasedCommit } from './released-commit';
import { stemInUse, stemsOf } from './tag-stem';

export const gate = defineGate({
  name: 'release-tag',
  summary: "Tags the next version after a merge, by the pull request's label.",
  example: 'gates release-tag --prefix app/ --paths app --major-tag --dry-run',
  reads: ['server', 'branch', 'head'],
  inputs: {
    prefix: text({ about: 'What the tags begin with: `app/` gives `app/v1.4.0`.', placeholder: 'PREFIX' }),
    paths: list({
      about: 'A file, folder or glob whose change calls for a version; `!` excludes. Default: any commit does.',
      placeholder: 'PATH',
    }),
    'major-tag': flag({
      about: 'Keep the major tag, such as `app/v1`, at the newest version.',
      aliases: ['move-major'],
    }),
  },
  outputs: {
    version: "The commit's version, such as `1.4.0`. Empty if it has none.",
    tag: 'Its tag, such as `app/v1.4.0`.',
    created: '`true` if this run made the tag.',
  },
  async run({ inputs, subject, dryRun }) {
    const stems = stemsOf(inputs.prefix ?? '');
    const selection = inputs.paths.length > 0 ? selectPaths(inputs.paths) : undefined;
    const head = await findReleasedCommit(subject);
    if (typeof head === 'string') return outcomeOf({ isNew: false, reason: head }, dryRun);

    const repo = await subject.requireRepo();
    const tags = await listTags(repo);
    const line = { stem: stemInUse(stems, tags), selection };
    const plan = await (dryRun ? planRelease : release)(subject, head, tags, line);
    const outcome = outcomeOf(plan, dryRun);
    if (!inputs['major-tag']) return outcome;

    // On every run, so that a move that was cut short is finished.
    const misplaced = misplacedMajorTag([...tags, ...(plan.tag ? [plan.tag] : [])], line.stem);
    const problems = new Problems();
    const moved = dryRun || !misplaced ? misplaced : await problems.unlessUnchecked(placeMajorTag(repo, line.stem));
    const lines = moved && [`${dryRun ? 'Would move' : 'Moved'} ${moved.name} to ${moved.commit.slice(0, 10)}.`];
    return { ...outcome, lines, unverified: problems.reasons };
  },
});

/** A write that fails may have happened, or another run may have taken the number: the tags tell which. */
async function release(subject: Subject, head: Commit, tags: readonly Tag[], line: Line): Promise<Plan> {
  const plan = await planRelease(subject, head, tags, line);
  if (!plan.tag || !plan.isNew) return plan;
  const { name } = plan.tag;
  const repo = await subject.requireRepo();
  try {
    await createTag(repo, plan.tag);
    return plan;
  } catch (error) {
    const present = await listTags(repo);
    const taken = present.find((tag) => tag.name === name);
    if (!taken) throw error;
    return taken.commit === head.sha ? plan : release(subject, head, present, line);
  }
}

function outcomeOf({ tag, isNew, reason }: Plan, dryRun: boolean): Outcome {
  const deed = tag && isNew && `${dryRun ? 'Would tag' : 'Tagged'} ${tag.commit.slice(0, 10)} as ${tag.name}`;
  const details = { version: tag && formatVersion(tag.version), tag: tag?.name, created: isNew && !dryRun };
  return {
    findings: [],
    checked: {},
    summary: `${deed || 'No new tag'}: ${reason}`,
    details,
    outputs: { version: details.version ?? '', tag: details.tag ?? '', created: String(details.created) },
  };
}
