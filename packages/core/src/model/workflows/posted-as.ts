import type { PostedContext } from './contexts';

/** Whether a status of this name can be the context's: it has the context's name, or one that an undecided name allows. */
export function isPostedAs({ context, certain, orElse, whenSkipped }: PostedContext, name: string): boolean {
  if (name === context || name === orElse || name === whenSkipped) return true;
  return certain !== undefined && name.startsWith(certain.start) && name.endsWith(certain.end);
}
