import { interpolate } from '../expressions/evaluate';
import { complete, type Scope } from '../expressions/scope';
import { hasExpression } from '../expressions/template';
import type { Profile } from '../profile/profile';
import { creationScope } from './server-expressions';
import type { Job, Leg } from './workflow';

export interface JobName {
  readonly name: string;
  /** Where the name depends on what is not known: the expression, and the text that stands before and after it. */
  readonly open?: { readonly expression: string; readonly before: string; readonly after: string };
}

const longestName = 255;

/** The name under which the server posts a job or one leg of it. `known` is what the event tells. */
export function jobName(job: Job, leg: Leg | undefined, profile: Profile, known: Scope): JobName {
  const openMatrix = job.computedMatrix?.open;
  const hasMatrix = !!leg?.label || openMatrix !== undefined;
  const isEvaluated = profile.evaluatesEveryJobName || (hasMatrix && profile.interpolatesMatrixNames);
  if (isEvaluated && hasExpression(job.name)) return evaluatedName(job, nameScope(job, leg, profile, known), profile);
  if (!hasMatrix || (job.hasName && profile.namedJobsGetNoMatrixSuffix)) return { name: shorten(job.name, profile) };
  if (openMatrix === undefined) return { name: shorten(`${job.name} ${leg?.label}`, profile) };
  return openName({ expression: openMatrix, before: `${job.name} (`, after: ')' });
}

/** The name of a job whose expressions the server has not evaluated. */
export function nameAsWritten(job: Job, profile: Profile): string {
  return shorten(job.name, profile);
}

function nameScope(job: Job, leg: Leg | undefined, profile: Profile, known: Scope): Scope {
  return creationScope(leg, {
    strategy: profile.defersJobsThatReadNeeds ? undefined : { 'job-index': null, 'job-total': null },
    ...known,
    ...(!profile.namesSeeGithubContext && { github: null }),
    ...(job.deferred && { needs: undefined }),
    ...(job.computedMatrix?.open !== undefined && { matrix: undefined }),
  });
}

function evaluatedName(job: Job, scope: Scope, profile: Profile): JobName {
  const { text, open } = interpolate(job.name, scope);
  if (!open) return { name: shorten(text, profile) };
  const withNoVariableSet = interpolate(job.name, { ...scope, vars: complete({}) });
  // Older releases post an expression as it is written, so a guess that keeps one would meet their patterns.
  if (withNoVariableSet.open && profile.evaluatesEveryJobName) return openName(open);
  return { name: shorten(withNoVariableSet.text, profile), open };
}

function openName(open: NonNullable<JobName['open']>): JobName {
  return { name: `${open.before}…${open.after}`, open };
}

function shorten(name: string, profile: Profile): string {
  if (Buffer.byteLength(name) <= longestName) return name;
  const widthOf = profile.cutsJobNamesByWidth ? displayWidth : (character: string) => Buffer.byteLength(character);
  const characters = [...name.slice(0, longestName * 4)];
  let [kept, used] = [0, 0];
  for (const character of characters) {
    if (used + widthOf(character) > longestName - 3) break;
    used += widthOf(character);
    kept++;
  }
  const rest = characters.slice(kept);
  const restFits = rest.reduce((width, character) => width + widthOf(character), used) <= longestName;
  return restFits ? name : `${characters.slice(0, kept).join('')}…`;
}

function displayWidth(character: string): number {
  return character !== '\u3000' && /[\0-\xff\p{M}\p{Cf}\p{Z}]/u.test(character) ? 1 : 2;
}
