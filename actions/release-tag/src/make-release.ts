import { CouldNotCheck, type Tag } from '@molecule/gates-core/base';
import { listTags, type Commit } from '@molecule/gates-core/gitea';
import type { Subject } from '@molecule/gates-core/subject';
import { planRelease, type Line, type Plan } from './plan-release';
import { TagRefused, type TagWriter } from './write-tag';

interface Release {
  readonly subject: Subject;
  readonly head: Commit;
  readonly line: Line;
  readonly writer: TagWriter;
}

/**
 * Applies a plan, and returns the result. No answer to the write is believed: a failure may have taken effect,
 * and the API answers 201 for a tag that another run made. So the tags are read again.
 */
export async function makeRelease(plan: Plan, release: Release): Promise<Plan> {
  const { subject, head, line, writer } = release;
  if (!plan.tag || !plan.isNew) return plan;
  const { name } = plan.tag;
  await writer.requireNoDraft(name);
  const failure = await tryWriting(writer, plan.tag);
  const tags = await listTags(await subject.requireRepo());
  const written = tags.find((tag) => tag.name === name);
  if (!written)
    throw failure ?? new CouldNotCheck(`The server accepted the tag \`${name}\`, but does not list it. Run again.`);
  if (written.commit === head.sha && !(failure instanceof TagRefused)) return plan;
  return makeRelease(await planRelease(subject, head, tags, line), release);
}

async function tryWriting(writer: TagWriter, tag: Tag): Promise<CouldNotCheck | undefined> {
  try {
    await writer.write(tag);
    return undefined;
  } catch (error) {
    if (error instanceof CouldNotCheck) return error;
    throw error;
  }
}
