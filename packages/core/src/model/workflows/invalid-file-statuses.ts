import { posix } from 'node:path';
import type { Profile } from '../profile/profile';
import { workflowId } from './folders';
import type { IgnoredWorkflow } from './workflow';

/** The red statuses that an invalid file posts on the head of a pull request from a branch. Older releases post none. */
export function failuresPostedFor(invalid: IgnoredWorkflow, folder: string | undefined, profile: Profile): string[] {
  const { file, workflow, refusedAtRun, mayGoUnnoticed, crashesEvent } = invalid;
  if (profile.invalidFileFailsPushes) {
    return (refusedAtRun ?? mayGoUnnoticed) ? [] : [`${workflowId(file, folder)} (push)`];
  }
  if (!profile.invalidFileFailsRun || crashesEvent) return [];
  return ['pull_request', 'push']
    .filter((event) => !workflow || workflow.triggers.some((trigger) => trigger.event === event))
    .map((event) => `${posix.basename(file)} / <the commit's title> (${event})`);
}
