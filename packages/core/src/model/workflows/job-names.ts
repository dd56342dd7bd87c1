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

/** The name under which Gitea posts a job or one leg of it. `known` is what the event tells. */
export function jobName(job: Job, leg: Leg | undefined, profile: Profile, known: Scope): JobName {
  if (!leg?.label) return { name: shorten(job.name, profile) };
  if (!profile.interpolatesMatrixNames || !hasExpression(job.name)) {
    return { name: shorten(`${job.name} ${leg.label}`, profile) };
  }
  const strategy = { 'job-index': null, 'job-total': null };
  const scope = creationScope(leg, { strategy, ...known, ...(!profile.namesSeeGithubContext && { github: null }) });
  const { text, open } = interpolate(job.name, scope);
  if (!open) return { name: shorten(text, profile) };
  const withNoVariableSet = interpolate(job.name, { ...scope, vars: complete({}) });
  return { name: shorten(withNoVariableSet.text, profile), open };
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
